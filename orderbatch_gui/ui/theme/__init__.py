"""The look of the window: colours, style and icons, light and dark."""

from orderbatch_gui.ui.theme.icons import application_icon, icon
from orderbatch_gui.ui.theme.palette import Colours, colours
from orderbatch_gui.ui.theme.style import Theme, apply_theme

__all__ = ["Colours", "Theme", "application_icon", "apply_theme", "colours", "icon"]
