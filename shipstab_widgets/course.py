"""Where the lessons are, and giving a student a copy of them."""

from pathlib import Path

from .errors import InputError

FIRST_LESSON = "00_start_here.ipynb"


def lesson_files() -> list[Path]:
    """In order. A wheel carries them inside the package; a checkout keeps them beside it."""
    package = Path(__file__).parent
    folder = package / "lessons" if (package / "lessons").is_dir() else package.parent / "lessons"
    return sorted(folder.glob("*.ipynb"))


def copy_lessons(folder: Path) -> tuple[list[str], list[str]]:
    """Add the lessons that `folder` lacks. Returns their names, and those of the ones there that differ."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file. Name a folder for the lessons.")
    folder.mkdir(parents=True, exist_ok=True)
    added, kept = [], []
    for lesson in lesson_files():
        target, content = folder / lesson.name, lesson.read_bytes()
        try:
            with target.open("xb") as copy:
                copy.write(content)
            added.append(lesson.name)
        except FileExistsError:
            if not target.is_file() or target.read_bytes() != content:
                kept.append(lesson.name)
    return added, kept
