"""Bytes to text: UTF-8, UTF-16, UTF-32, Shift-JIS, GBK, Big5 or Windows-1252, and never a garbled guess."""

import codecs
import re
import unicodedata

from ..errors import InputError
from ..language import tr

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SAMPLE = 200_000
_HALF_WIDTH = re.compile("[｡-ﾟ]+")
_SYLLABLES = re.compile("(?:(?:[ｳｶ-ﾄ]ﾞ|[ﾊ-ﾎ][ﾞﾟ]|[ｦｱ-ﾝ])[ｧ-ｮ]?ｰ?ｯ?･?)+")
# What other code pages look like when they are taken for Windows-1252.
_NOT_WESTERN = re.compile(
    "[À-ÖØ-öø-ÿ]{4}|[a-z][À-ÖØ-ÞŠŒŽŸ]|[ƒ†‡ˆ‰‹›˜‚¤¦¨¬¯¸¶]|[ÂÃ][¡-¿]|£[a-z]|[a-zA-Z][³¹¥¾¿±][a-zà-ÿ]|[¡-ÿ]{5}"
)
_PUNCTUATION = str.maketrans(
    {**dict.fromkeys("−‐‑‒–—―", "-"), "⁄": "/", "’": "'", "′": "'", "”": '"', "″": '"', "¥": "\\"}
    | {fraction: f" {fraction}" for fraction in "¼½¾⅛⅜⅝⅞"}  # or 1½ would become 11/2
)


def plain(text: str) -> str:
    """For reading rather than showing: ordinary digits, letters, dashes and spaces, in lower case."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_PUNCTUATION)).translate(_PUNCTUATION)
    return " ".join(text.lower().split())


def encoding_of(data: bytes) -> str:
    """One that keeps a byte-order mark as a character, so that the text encodes to the same bytes again."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _bare_utf16(data)
    try:
        data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked:
            raise InputError(
                tr("The file is damaged: byte {byte} is not {encoding}.", byte=error.start, encoding=marked[:6].upper())
            ) from None
        return _legacy(data)
    return marked or "utf-8"


def decode(data: bytes) -> str:
    """The text, with "\\n" for every kind of line end."""
    text = data.decode(encoding_of(data)).rstrip("\0\x1a")
    _refuse_binary(text)
    for invisible in "\ufeff\u200b\u200e\u200f":
        text = text.replace(invisible, "")
    return re.sub("\r+\n|\r", "\n", text) if "\r" in text else text


def decode_loosely(data: bytes) -> str:
    """For a program's file, in which only names can be other than ASCII, and so the code page is no matter."""
    if b"\0" in data[:1000]:
        return decode(data)
    return data.removeprefix(codecs.BOM_UTF8).decode("latin-1").replace("\r\n", "\n").replace("\r", "\n")


def _refuse_binary(text: str) -> None:
    if re.search("[\0-\x08]", text[:_SAMPLE]):
        raise InputError(tr("The file is not text. Save the table as CSV or xlsx."))


def _bare_utf16(data: bytes) -> str | None:
    even, odd = data[0:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > min(len(data), 2000) / 8 and 4 * min(even, odd) < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _legacy(data: bytes) -> str:
    """Many files are valid in both code pages, so it is the words that decide."""
    _refuse_binary(data[:_SAMPLE].decode("latin-1").rstrip("\0"))
    pages = ("gb18030", _is_chinese), ("cp950", _is_chinese), ("cp932", _is_japanese), ("cp1252", _is_western)
    for encoding, is_likely in pages:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if is_likely(text[:_SAMPLE]):
            return encoding
    raise InputError(
        tr(
            "The text is not in UTF-8, UTF-16, Shift-JIS or Windows-1252, or it mixes them. Save it as 'CSV UTF-8' or "
            "as xlsx."
        )
    )


def _is_chinese(text: str) -> bool:
    """Nearly any bytes are valid Chinese, so only the headings of offsets and rosters are trusted."""
    return bool(re.search("站[号號]|半[宽寬]|水[线線]|型值|[学學][号號]|姓名", text))


def _is_western(text: str) -> bool:
    return not _NOT_WESTERN.search(text)


def _is_japanese(text: str) -> bool:
    verdicts = [
        _is_japanese_word(word, beside_latin=bool(before or after))
        for before, word, after in re.findall(r"([A-Za-z]?)([^\0-\x7f]+)(?=([A-Za-z]?))", text)
    ]
    return sum(verdicts) >= 0.8 * len(verdicts)


def _is_japanese_word(word: str, beside_latin: bool) -> bool:
    """An accent taken for Shift-JIS gives a lone or rare character stuck to Latin letters."""
    katakana = _HALF_WIDTH.findall(word)
    if not all(map(_SYLLABLES.fullmatch, katakana)) or re.search("[\ue000-\uf8ff]", word):
        return False
    if katakana == [word]:
        return len(word) > 1 and not beside_latin
    # Kana, symbols and everyday kanji have lead bytes up to 0x98.
    everyday = any(character.encode("cp932")[0] <= 0x98 for character in word)
    if beside_latin:
        return everyday and (len(word) > 1 or word.encode("cp932")[0] <= 0x83)
    return everyday or (len(word) > 1 and not katakana)
