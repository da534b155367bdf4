"""A picture as SVG text. It has no ids, style sheet or script, so any number can share a page."""

from html import escape
from itertools import groupby

from .marks import Path, Text
from .picture import Picture
from .style import COLOURS, FONTS, TEXT_SIZE, THEMED

_VARIABLES = {name: f"var(--s{i})" for i, name in enumerate(THEMED)}
_DEFINITIONS = "".join(f"--s{i}:{colour};" for i, colour in enumerate(THEMED.values()))


def _path(path: Path, colours: dict[str, str]) -> str:
    end = "Z" if path.closed else ""
    route = "".join(
        "M" + ("%.1f %.1f " * len(piece) % tuple(piece.ravel().tolist()))[:-1] + end for piece in path.pieces
    ).replace(".0", "")
    style = f"fill:{colours[path.fill]};" if path.fill else ""
    if path.stroke:
        style += f"stroke:{colours[path.stroke]};stroke-width:{path.width:g};"
    if path.dash:
        style += f"stroke-dasharray:{path.dash[0]:g} {path.dash[1]:g};"
    if path.opacity < 1:
        style += f"fill-opacity:{path.opacity:g};"
    return f'<path d="{route}" style="{style}"/>'


def _text(text: Text, colours: dict[str, str]) -> str:
    style = f"fill:{colours[text.colour]};"
    if text.size != TEXT_SIZE:
        style += f"font-size:{text.size:g}px;"
    if text.bold:
        style += "font-weight:700;"
    if text.halo:
        style += f"stroke:{colours['paper']};stroke-width:3;stroke-opacity:.7;paint-order:stroke;"
    more = "" if text.anchor == "middle" else f' text-anchor="{text.anchor}"'
    if text.upright:
        more += f' transform="rotate(-90 {text.x:.1f} {text.y:.1f})"'
    return f'<text x="{text.x:.1f}" y="{text.y + text.baseline:.1f}"{more} style="{style}">{escape(text.words)}</text>'


def to_svg(picture: Picture, description: str, themed: bool = True) -> str:
    """`themed` is for a JupyterLab page; without it the picture stands alone, on white."""
    colours = _VARIABLES if themed else COLOURS
    size = f"{picture.width} {picture.height:g}"
    if themed:
        layout = f'style="{_DEFINITIONS}display:block;width:100%;aspect-ratio:{size.replace(" ", "/")}"'
    else:
        layout = f'width="{picture.width}" height="{picture.height:g}" style="background:#fff"'
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size}" role="img" '
        f'aria-label="{escape(description)}" {layout} fill="none" stroke-linejoin="round" '
        f'font-family="{",".join(FONTS)},sans-serif" font-size="{TEXT_SIZE:g}" text-anchor="middle">'
    ]
    for clip, paths in groupby(picture.paths + picture.markers, key=lambda path: path.room if path.clip else None):
        drawn = "".join(_path(path, colours) for path in paths)
        if clip:
            x, y, width, height = clip.left, clip.top, clip.right - clip.left, clip.bottom - clip.top
            drawn = (
                f'<svg x="{x:g}" y="{y:g}" width="{width:g}" height="{height:g}" '
                f'viewBox="{x:g} {y:g} {width:g} {height:g}">{drawn}</svg>'
            )
        parts.append(drawn)
    parts += [_text(text, colours) for text in picture.lettering()]
    return "".join(parts) + "</svg>"
