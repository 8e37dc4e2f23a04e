#!/bin/sh
# Installs OrderBatch for this user: the program, its menu entry, and the type of its projects.
# With --uninstall it takes them away again; projects and preferences stay.
set -eu

here=$(dirname "$0")
share=${XDG_DATA_HOME:-$HOME/.local/share}
program=$HOME/.local/bin/orderbatch
entry=$share/applications/orderbatch.desktop
type=$share/mime/packages/orderbatch.xml
icon=$share/icons/hicolor/scalable/apps/orderbatch.svg
notices=$share/doc/orderbatch/THIRD-PARTY-NOTICES.txt

case ${1:-} in
"")
    install -D -m 755 "$here/orderbatch" "$program"
    for file in "$entry" "$type" "$icon" "$notices"; do
        install -D -m 644 "$here/$(basename "$file")" "$file"
    done
    # The whole path, since a desktop session's PATH may lack ~/.local/bin.
    { grep -v '^Exec=' "$here/orderbatch.desktop"; printf 'Exec="%s" %%f\n' "$program"; } >"$entry"
    echo "OrderBatch is in the applications menu, and at $program"
    ;;
--uninstall)
    rm -f "$program" "$entry" "$type" "$icon" "$notices"
    echo "OrderBatch is uninstalled."
    ;;
*)
    echo "usage: $0 [--uninstall]" >&2
    exit 2
    ;;
esac

update-mime-database "$share/mime" >/dev/null 2>&1 || true
update-desktop-database "$share/applications" >/dev/null 2>&1 || true
