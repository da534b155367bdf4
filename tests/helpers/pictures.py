"""What makes a picture faulty: anything cut off, lettering on lettering or in the wrong language, or a number
that is not one.
"""

import re
from itertools import combinations
from xml.etree import ElementTree

import numpy as np

from shipstab_widgets.drawing.marks import Box
from shipstab_widgets.drawing.svg import to_svg
from shipstab_widgets.language import current_language, is_wide

_THE_SAME_EVERYWHERE = r"\$.*?\$|sin|cos|tan|rad|max|min|\w+="


def faults(picture):
    page = Box(-1, -1, picture.width + 1, picture.height + 1)
    lettering = [(text.words, text.box()) for text in picture.lettering()]
    found = [f"{words!r} is cut off" for words, box in lettering if not page.holds(box)]
    found += [f"{a!r} overlaps {b!r}" for (a, one), (b, two) in combinations(lettering, 2) if one.overlap(two)]
    # Only in a script of its own can a word that was left in English be told from the others.
    if any(map(is_wide, current_language().name)):
        bare = (re.sub(_THE_SAME_EVERYWHERE, "", words) for words, _ in lettering)
        found += [f"{words!r} is in English" for words in bare if re.search("[a-z]{3}", words)]
    for path in picture.paths + picture.markers:
        points = np.vstack(path.pieces)
        room = path.room or page
        room = Box(room.left - 1, room.top - 1, room.right + 1, room.bottom + 1)
        if not path.clip and not room.holds(Box(*points.min(axis=0), *points.max(axis=0))):
            found.append(f"a {path.stroke or path.fill} path leaves its panel")
    svg = to_svg(picture, "")
    ElementTree.fromstring(svg)
    return found + re.findall(r"\b(?:nan|inf)\b", svg)
