"""Puts a language in force, for our own text and for Qt's dialogs."""

from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from orderbatch_gui.model.language import set_translator
from orderbatch_gui.paths import resource

LANGUAGES = {"en": "English", "zh_CN": "简体中文"}
"""Each under its own name, so that it can be found from any other."""

_QT_TRANSLATOR = "qt_translator"


def install_language(code: str | None) -> None:
    """A key of `LANGUAGES`; anything else follows the system. Needs a QCoreApplication."""
    code = code if code in LANGUAGES else _system_language()
    system = QLocale.system()
    QLocale.setDefault(system if system.language() == QLocale(code).language() else QLocale(code))
    _translate_qt(code)
    catalogues = []
    for path in sorted(resource("translations").glob(f"*_{code}.qm")):
        catalogues.append(QTranslator())
        catalogues[-1].load(str(path))

    @cache
    def translate(text: str) -> str:
        return next(filter(None, (each.translate("", text) for each in catalogues)), text)

    set_translator(translate)


def current_language() -> str:
    application = QCoreApplication.instance()
    translated = application and application.findChild(QTranslator, _QT_TRANSLATOR)
    return str(translated.property("code")) if translated else "en"


def _system_language() -> str:
    first = next(iter(QLocale.system().uiLanguages()), "")
    return "zh_CN" if first.startswith("zh") else "en"


def _translate_qt(code: str) -> None:
    application = QCoreApplication.instance()
    assert application is not None
    translator = application.findChild(QTranslator, _QT_TRANSLATOR)
    if translator is None:
        translator = QTranslator(application)
        translator.setObjectName(_QT_TRANSLATOR)
    application.removeTranslator(translator)
    translator.setProperty("code", code)
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if code != "en" and translator.load(f"qtbase_{code}", folder):
        application.installTranslator(translator)
