"""The course's colours, markers and lettering.

The hues are from Okabe and Ito's palette for colour-blind readers. Nothing relies on hue alone: each
named point also has its own shape and its letter.
"""

from functools import lru_cache

import numpy as np

from ..language import is_wide

# On white paper. A name ending in "_tint" is for large areas.
COLOURS = {
    "ink": "#1f2328",
    "faint": "#62686f",
    "grid": "#e3e5e8",
    "paper": "#ffffff",
    "water": "#2f8fc7",
    "water_tint": "#e0f0fa",
    "body_tint": "#f7e9c9",
    "immersed_tint": "#c2dbe3",
    "ground_tint": "#d5d7da",
    "gravity": "#c44e00",
    "buoyancy": "#0066a3",
    "metacentre": "#007a59",
    "pressure": "#a8508a",
    "amber": "#a87200",
    "amber_tint": "#f6d591",
    "blue_tint": "#a9d4f0",
    "green_tint": "#bfe6d9",
    "pink_tint": "#ecc9dc",
}

_PAPER, _INK = "var(--jp-layout-color0,#fff)", "var(--jp-content-font-color0,#000)"


def _tint(hue: str, percent: int) -> str:
    return f"color-mix(in srgb,{hue} {percent}%,{_PAPER})"


def _strong(hue: str) -> str:
    """Darker on a light theme and lighter on a dark one."""
    return f"color-mix(in srgb,{hue} 80%,{_INK})"


# The same colours in JupyterLab, where they follow its theme.
THEMED = {
    "ink": "var(--jp-content-font-color1,#1f2328)",
    "faint": _tint(_INK, 64),
    "grid": _tint("#888", 22),
    "paper": _PAPER,
    "water": "#2f8fc7",
    "water_tint": _tint("#56b4e9", 18),
    "body_tint": _tint("#e6a91f", 24),
    "immersed_tint": _tint("#4a97ad", 36),
    "ground_tint": _tint("#888", 35),
    "gravity": _strong("#f06400"),
    "buoyancy": _strong("#1c8fe0"),
    "metacentre": _strong("#00a377"),
    "pressure": _strong("#d467ad"),
    "amber": _strong("#d19000"),
    "amber_tint": _tint("#e69f00", 42),
    "blue_tint": _tint("#3fa5e6", 44),
    "green_tint": _tint("#009e73", 25),
    "pink_tint": _tint("#cc79a7", 40),
}

# A symbol's colour in a lesson's formulas, which cannot follow the theme: each reads on white and on black alike.
IN_TEXT = {
    "gravity": "#cc5500",
    "buoyancy": "#1a7cc4",
    "metacentre": "#008a65",
    "pressure": "#b85899",
    "amber": "#a07000",
}

FONTS = ("Arial", "Helvetica", "Liberation Sans")  # all of one width, so labels fit alike everywhere
TEXT_SIZE = 14.0

_TURN = np.linspace(0, 2 * np.pi, 16, endpoint=False)
DISC = np.column_stack([np.cos(_TURN), np.sin(_TURN)])

# Letter: (colour, outline in pixels with y down, whether it is hollow). M and P are open, and larger than
# G and B, so that both show at the moment they meet.
POINTS = {
    "K": ("ink", 3.5 * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]), False),
    "B": ("buoyancy", 7.5 * np.array([(0, -1), (1, 0), (0, 1), (-1, 0)]), False),
    "G": ("gravity", 5 * DISC, False),
    "M": ("metacentre", 11 * np.array([(0, -1), (0.866, 0.5), (-0.866, 0.5)]), True),
    "P": ("pressure", 11 * DISC, True),
    "Z": ("ink", 3 * DISC, False),
    "F": ("amber", 6 * np.array([(0, 1), (0.866, -0.5), (-0.866, -0.5)]), False),
}

_NARROW, _WIDE = set(" .,:;'!|/()[]-ijltfrI°²³′·"), set("mwMW%—→←")


@lru_cache(maxsize=256)
def text_width(text: str, size: float = TEXT_SIZE, bold: bool = False) -> float:
    """Near enough, in pixels, to keep labels apart."""
    latin = [c for c in text if not is_wide(c)]
    ems = sum(0.31 if c in _NARROW else 0.9 if c in _WIDE else 0.71 if c.isupper() else 0.56 for c in latin)
    # A full-width letter is a square, bold or not.
    return ems * size * (1.08 if bold else 1) + (len(text) - len(latin)) * size
