"""Every colour of the window, named by its use."""

from typing import NamedTuple

from PySide6.QtGui import QColor, QGuiApplication, QPalette


class Colours(NamedTuple):
    """A `soft` colour is a background for `text` and for the colour of the same name."""

    window: QColor
    surface: QColor
    stripe: QColor
    hover: QColor
    border: QColor
    outline: QColor
    text: QColor
    muted: QColor
    disabled: QColor
    accent: QColor
    accent_hover: QColor
    accent_soft: QColor
    on_accent: QColor
    good: QColor
    good_soft: QColor
    warning: QColor
    warning_soft: QColor
    error: QColor
    error_soft: QColor


_LIGHT_AND_DARK = {
    "window": ("#f2f4f7", "#191c21"),
    "surface": ("#ffffff", "#23272e"),
    "stripe": ("#f8f9fb", "#272c34"),
    "hover": ("#e8ecf2", "#323843"),
    "border": ("#dce1e8", "#373e49"),
    "outline": ("#b9c1cd", "#566070"),
    "text": ("#1b2330", "#e7eaef"),
    "muted": ("#5a6575", "#a2acba"),
    "disabled": ("#a0a8b4", "#68717f"),
    "accent": ("#1d62d1", "#72aaff"),
    "accent_hover": ("#1650ae", "#97c0ff"),
    "accent_soft": ("#dce9fd", "#223859"),
    "on_accent": ("#ffffff", "#0d1b31"),
    "good": ("#15753c", "#62d18e"),
    "good_soft": ("#ddf3e4", "#1f3d2c"),
    "warning": ("#8c5400", "#f3bd5a"),
    "warning_soft": ("#fff1d0", "#43361b"),
    "error": ("#bb2424", "#ff918a"),
    "error_soft": ("#fde3e1", "#4d2828"),
}
LIGHT = Colours(**{use: QColor(light) for use, (light, _) in _LIGHT_AND_DARK.items()})
DARK = Colours(**{use: QColor(dark) for use, (_, dark) in _LIGHT_AND_DARK.items()})


def colours() -> Colours:
    """Those in force. Ask when painting, and a change of theme needs no further care."""
    return DARK if QGuiApplication.palette().window().color().lightnessF() < 0.5 else LIGHT


def palette_of(scheme: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(scheme.surface, scheme.window)
    for colour, roles in (
        (scheme.surface, (role.Base, role.ToolTipBase)),
        (scheme.stripe, (role.AlternateBase,)),
        (scheme.border, (role.Mid,)),
        (scheme.muted, (role.PlaceholderText,)),
        (scheme.accent, (role.Highlight, role.Accent, role.Link, role.LinkVisited)),
        (scheme.on_accent, (role.HighlightedText,)),
        (scheme.text, (role.ToolTipText,)),
    ):
        for each in roles:
            palette.setColor(each, colour)
    for each in role.WindowText, role.Text, role.ButtonText:
        palette.setColor(each, scheme.text)
        palette.setColor(QPalette.ColorGroup.Disabled, each, scheme.disabled)
    return palette
