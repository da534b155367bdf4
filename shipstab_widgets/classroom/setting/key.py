"""The teacher's private key. Marking needs nothing else: not the bank, and not the teacher's own files."""

import hmac
import json
import math
import re
from collections.abc import Callable
from dataclasses import MISSING, dataclass, field, fields, is_dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, get_args, get_origin, get_type_hints

from ...errors import InputError, brief
from ...files.decoding import decode
from ...files.storage import write_whole
from ...language import ENGLISH, languages
from ...problems.formulas import formula
from ..answer_cell import HANDOUT_VERSION
from .older_keys import migrated
from .records import Sheet

KEY_NAME = "key.json"
KEY_VERSION = 3
MOST_KEY_BYTES = 500 * 2**20
_FORMAT = "shipstab-key"


@dataclass(frozen=True)
class Key:
    salt: str
    name: str
    title: str
    instructions: str
    outline: list[Any]
    students: list[Sheet]
    left: list[str] = field(default_factory=list)  # the ids that were not on the latest roster
    one_notebook: bool = False  # whether there is a class notebook to keep up to date
    language: str = ENGLISH  # the class's
    own_languages: dict[str, str] = field(default_factory=dict)  # by id, those that a roster has given

    def secret(self, purpose: str, student: str = "") -> str:
        return hmac.digest(self.salt.encode(), f"{purpose}\0{student}".encode(), "sha256").hex()

    def code(self, student: str = "") -> str:
        """What identifies a student's handout or, with no student, the class notebook."""
        return f"shipstab-v{HANDOUT_VERSION}-{self.secret('handout', student)[:12]}"


def write_key(folder: Path, key: Key) -> None:
    stored = {"format": _FORMAT, "version": KEY_VERSION, **vars(key)}
    content = json.dumps(stored, default=vars, ensure_ascii=False, allow_nan=False).encode()
    if len(content) > MOST_KEY_BYTES:
        raise InputError(f"The key would be over the limit of {MOST_KEY_BYTES // 2**20} MB. Split the class.")
    write_whole(folder / KEY_NAME, content, private=True)


def read_key(folder: Path) -> Key:
    path = folder / KEY_NAME
    if not path.is_file():
        raise InputError(f"There is no {KEY_NAME} in {folder}. Name the folder that `shipstab assign` wrote.")
    if path.stat().st_size > MOST_KEY_BYTES:
        raise InputError(f"{path} is over the limit of {MOST_KEY_BYTES // 2**20} MB.")
    try:
        stored = json.loads(decode(path.read_bytes()))
        if stored["format"] != _FORMAT:
            raise ValueError("it is not a key")
        if (version := _reader(int)(stored["version"])) <= KEY_VERSION:
            key: Key = _consistent(_reader(Key)(stored))
            key = replace(key, students=migrated(key.students, key.outline))
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError) as error:
        cause = f"{error} is missing" if isinstance(error, KeyError) else error
        raise InputError(f"{path} is damaged ({cause}). Restore it from your copy.") from None
    if version > KEY_VERSION:
        raise InputError(
            f"{path} is version {version}, and this release of shipstab-widgets reads up to version {KEY_VERSION}. "
            "Use a newer release."
        )
    used = {key.language, *key.own_languages.values(), *(sheet.language for sheet in key.students)}
    if lacking := used - languages().keys():
        raise InputError(
            f"{path} uses the language {brief(min(lacking))}, which this release of shipstab-widgets does not have. "
            "Use the release that set the work, or a newer one."
        )
    return key


def _consistent(key: Key) -> Key:
    if len({tuple(part.label for part in sheet.parts) for sheet in key.students}) != 1:
        raise ValueError("it must have students, all with the same parts")
    for sheet in key.students:
        if not re.fullmatch(r"\w[\w.@-]*\.ipynb", sheet.file):
            raise ValueError(f"{brief(sheet.file)} is not the name of a handout")
        for part in sheet.parts:
            if part.rule and part.rule.keys() != {"relative", "absolute"}:
                raise ValueError(f"{brief(part.rule)} is not a rule for tolerances")
            if part.follows:
                formula(part.follows)
    for name in ("id", "code", "file"):
        if len({getattr(sheet, name) for sheet in key.students}) < len(key.students):
            raise ValueError(f"two students have the same {name}")
    if not re.fullmatch(r"\w[\w-]*", key.name):
        raise ValueError(f"{brief(key.name)} is not the name of an assignment")
    return key


@cache
def _reader(kind: Any) -> Callable[[Any], Any]:
    """Builds a `kind` from JSON, checking every type on the way."""
    if kind is Any:
        return lambda value: value
    if is_dataclass(kind):
        build: Any = kind
        readers = [(name, _reader(hint)) for name, hint in get_type_hints(kind).items()]
        optional = {each.name for each in fields(kind) if (each.default, each.default_factory) != (MISSING, MISSING)}
        return lambda value: build(
            **{name: read(value[name]) for name, read in readers if name not in optional or name in value}
        )
    if get_origin(kind):
        container, item = _reader(get_origin(kind)), _reader(get_args(kind)[-1])
        if get_origin(kind) is dict:
            return lambda value: {name: item(each) for name, each in container(value).items()}
        return lambda value: [item(each) for each in container(value)]

    def read_plain(value: Any) -> Any:
        if not (type(value) in (int, float) and math.isfinite(value) if kind is float else type(value) is kind):
            raise TypeError(f"{brief(value)} should be of type {kind.__name__}")
        return value

    return read_plain
