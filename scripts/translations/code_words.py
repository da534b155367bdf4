"""The words in a lesson's code: comments, docstrings, and strings that are printed."""

import ast
import re

from shipstab_widgets.language import tr

_FIELD = re.compile(r"\{[^{}]*\}")
# The lessons use only double quotes, and have no quote inside a string.
_PIECES = re.compile(r'"""(?P<doc>.*?)"""|"(?P<string>[^"\n]*)"|# (?P<comment>[^\n]*)', re.DOTALL)


def _library_values(source):
    """A string that is handed to the library names something, and is the same in every language."""
    calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
    given = (each for call in calls if ast.unparse(call.func) != "print" for each in (*call.args, *call.keywords))
    values = (each.value if isinstance(each, ast.keyword) else each for each in given)
    return {value.value for value in values if isinstance(value, ast.Constant)}


def words_in_code(source):
    """(start, end, text) of each."""
    values = _library_values(source)
    for piece in _PIECES.finditer(source):
        text = piece[piece.lastgroup]
        if text not in values and re.search("[A-Za-z][a-z]", _FIELD.sub("", text)):
            yield *piece.span(piece.lastgroup), text


def translated_code(source):
    for start, end, text in reversed(list(words_in_code(source))):
        source = source[:start] + tr(text) + source[end:]
    return source
