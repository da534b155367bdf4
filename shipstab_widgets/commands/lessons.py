"""`shipstab lessons` and `shipstab lab`."""

import argparse
import json
import shutil
import sys
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from ..course import FIRST_LESSON, copy_lessons, language_of
from ..errors import InputError
from ..files.source import MOST_BYTES
from ..language import ENGLISH, Language, languages
from . import Commands
from .flags import add_language

_DEFAULT_FOLDER = "my-lessons"
# JupyterLab's usual flags that take no value, so that a word after one is our folder.
_SWITCHES = {"--no-browser", "--allow-root", "--debug", "--collaborative", "--custom-css", "-y"}


def register(commands: Commands) -> None:
    lessons = commands.add_parser("lessons", help="copy the lessons into a folder, or update those you have not edited")
    lessons.add_argument("folder", metavar="DIR", type=Path)
    add_language(lessons, default=None)
    lessons.set_defaults(run=_copy)
    lab = commands.add_parser(
        "lab", help="copy the lessons and open them in JupyterLab", epilog="Other flags go to JupyterLab."
    )
    lab.add_argument(
        "folder", metavar="DIR", type=Path, nargs="?", default=_DEFAULT_FOLDER, help="default: %(default)s"
    )
    add_language(lab, default=None)
    lab.set_defaults(run=_lab)


def split_lab_arguments(arguments: list[str]) -> tuple[list[str], list[str]]:
    """Ours, and JupyterLab's. argparse alone would take the 9000 of `--port 9000` for the folder."""
    if arguments[:1] != ["lab"]:
        return arguments, []
    own, passed_on = [], []
    for before, word in zip(["", *arguments], arguments, strict=False):
        is_value = before.startswith("-") and "=" not in before and before not in _SWITCHES
        is_ours = word.partition("=")[0] in ("-h", "--help", "--language") or before == "--language"
        if is_ours or not (word.startswith("-") or is_value):
            own.append(word)
        else:
            passed_on.append(word)
    return own, passed_on


def _copy(options: argparse.Namespace) -> None:
    copies = copy_lessons(options.folder, options.language)
    in_place = [copy for copy in copies if copy.name == copy.lesson]
    added, updated, edited = (
        [copy.name for copy in in_place if copy.outcome == outcome] for outcome in ("added", "updated", "edited")
    )
    print(f"The lessons are in {options.folder.resolve()} ({len(added)} new).")
    if updated:
        print(f"Brought up to date, because you had not changed their cells: {', '.join(updated)}.")
    if edited:
        print(f"Kept your own {', '.join(edited)}. For a fresh copy of one, rename yours and run this again.")
    for copy in copies:
        if copy not in in_place:
            print(f"Kept your own {copy.lesson}. The newest edition of that lesson is beside it, as {copy.name}.")


def _settings_with_menus(language: Language, scratch: Path) -> Path:
    """A copy of JupyterLab's own settings, so that nothing of the user's is changed."""
    from importlib.metadata import entry_points

    from jupyterlab.commands import get_app_dir

    if not entry_points(group="jupyterlab.languagepack", name=language.jupyterlab):
        package = f"jupyterlab-language-pack-{language.jupyterlab.replace('_', '-')}"
        print(
            f"JupyterLab's menus will be in English. To change that, run: python -m pip install {package}",
            file=sys.stderr,
        )
    if (installed := Path(get_app_dir()) / "settings").is_dir():
        shutil.copytree(installed, scratch, dirs_exist_ok=True, copy_function=shutil.copyfile)
    (scratch / "overrides.d").mkdir(exist_ok=True)
    choice = {"@jupyterlab/translation-extension:plugin": {"locale": language.jupyterlab}}
    (scratch / "overrides.d/shipstab-language.json").write_text(json.dumps(choice), encoding="utf-8")
    return scratch


def _lab(options: argparse.Namespace) -> None:
    if find_spec("jupyterlab") is None:
        raise InputError("JupyterLab is not installed. Add it with: python -m pip install jupyterlab")
    from jupyterlab.labapp import LabApp

    _copy(options)
    ours = {
        "--ServerApp.root_dir": options.folder.resolve(),
        "--LabApp.default_url": f"/lab/tree/{FIRST_LESSON}",
        # A hull is uploaded in one message, and by default one over 10 MB is dropped without a word.
        "--ServerApp.tornado_settings": {"websocket_max_message_size": 2 * MOST_BYTES},
    }
    theirs = {word.partition("=")[0] for word in options.passed_on}
    with TemporaryDirectory() as scratch:
        if (code := language_of(options.folder)) != ENGLISH:
            ours["--LabApp.app_settings_dir"] = _settings_with_menus(languages()[code], Path(scratch))
        LabApp.launch_instance(  # type: ignore[no-untyped-call]
            [*(f"{flag}={value}" for flag, value in ours.items() if flag not in theirs), *options.passed_on]
        )
