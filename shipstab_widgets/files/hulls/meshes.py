"""Meshes in every format that is read, brought to metres and ship axes, and the names of the formats that are not."""

import io
import re
from collections.abc import Callable
from pathlib import PurePath

import numpy as np

from ...errors import Floats, InputError
from ...language import tr, tr_later
from ...statics.hulls.symmetry import SYMMETRICAL, box_of, unevenness
from ..decoding import decode_loosely
from ..source import OptionError
from ..tables.numbers import METRES_IN
from .request import LONGEST_SHIP, Findings
from .stl import check_count, is_stl, read_stl

Reader = Callable[[bytes], tuple[str, Floats]]  # to the file's own words about itself, and its triangles

_OTHER_MODELS = (
    (tr_later("an IGES model"), ".igs .iges", rb".{72}S[ 0]{6}1\s"),
    (tr_later("a STEP model"), ".stp .step", rb"ISO-10303-21"),
    (tr_later("a Rhino model"), ".3dm", rb"3D Geometry File"),
    (tr_later("an AutoCAD DWG model"), ".dwg", rb"AC10\d\d\0"),
    (tr_later("a DXF model"), ".dxf", rb"(?:999\s.*\s+)?\s*0\s+SECTION\s+2\s"),
    (tr_later("a FREE!ship or DELFTship model"), ".fbm .ftm .fef", rb".{0,8}(?:FREE!ship|DELFTship)[\0-\x08]"),
    (tr_later("a Maxsurf model"), ".msd", None),
    (tr_later("a 3MF model"), ".3mf", None),
    (tr_later("a glTF model"), ".glb .gltf", rb"glTF"),
    (tr_later("an FBX model"), ".fbx", rb"Kaydara FBX"),
    (tr_later("a COLLADA model"), ".dae", None),
    (tr_later("a Blender model"), ".blend", rb"BLENDER"),
    (tr_later("a SketchUp model"), ".skp", None),
    (tr_later("a FreeCAD model"), ".fcstd", None),
    (tr_later("a SolidWorks model"), ".sldprt .sldasm", None),
    (tr_later("a Parasolid model"), ".x_t .x_b", None),
    (tr_later("a VTK model"), ".vtk .vtp .vtu", rb"# vtk"),
    (tr_later("a Gmsh model"), ".msh", rb"\$MeshFormat"),
    (tr_later("a Nemoh model"), ".mar", rb"\s*2\s+[01]\s*\n\s*1(?:[ \t]+\S+){3}\s*\n\s*2(?:[ \t]+\S+){3}\s*\n\s*3\s"),
    (tr_later("an OFF model"), "", rb"OFF\s+\d+\s+\d+"),
)
_UNIT = re.compile(
    r"\bunits?\W{1,3}(?:(?P<mm>mm|millimet\w+)|(?P<cm>cm|centimet\w+)|(?P<m>m|met(?:er|re)s?)"
    r"|(?P<ft>ft|feet|foot)|(?P<in>in|inch(?:es)?))\b(?! \w)"
)
# Rotations that bring each of the file's axes to the top. Each keeps x where it can.
_TO_UPRIGHT = {"z": "x y z", "-z": "x -y -z", "y": "x -z y", "-y": "x z -y", "x": "-z y x", "-x": "z y -x"}


def reader_of(data: bytes, name: str) -> Reader | None:
    """None if the file is no mesh."""
    suffix, start = PurePath(name).suffix.lower(), data[:100_000].removeprefix(b"\xef\xbb\xbf")
    if re.match(rb"ply\s+format", start) or suffix == ".ply":
        return _read_ply
    if suffix == ".obj" or len(re.findall(rb"(?m)^v(?:[ \t]+[-+.\deE]+){3}", start)) > 3:
        return _read_obj
    if suffix == ".gdf":
        return _read_gdf
    for kind, suffixes, signature in _OTHER_MODELS:
        if (suffix and suffix in suffixes.split()) or (signature and re.match(signature, start)):
            raise InputError(
                tr(
                    "This is {kind}, which cannot be read. Export it as STL, OBJ or PLY, or as a table of offsets.",
                    kind=tr(kind),
                )
            )
    return read_stl if is_stl(data, name) else None


def read_mesh(data: bytes, read: Reader, units: str | None = None) -> Floats:
    """Triangles (n, 3, 3) in metres, in the file's own axes."""
    title, triangles = read(data)
    check_count(len(triangles))
    if not len(triangles):
        raise InputError(tr("The file holds no triangles. If it holds curved surfaces, export them as a mesh."))
    if not (is_finite := np.isfinite(triangles).all(axis=(1, 2))).all():
        raise InputError(
            tr("Triangle {number} has a coordinate that is not a finite number.", number=is_finite.argmin() + 1)
        )
    stated = match.lastgroup if (match := _UNIT.search(title.lower())) else None
    if stated and units and stated != units:
        raise OptionError(
            tr(
                "The file gives its unit as {stated}, so units={units!r} contradicts it. Leave it out.",
                stated=stated,
                units=units,
            ),
            ["units"],
        )
    unit = stated or units
    extent = np.ptp(triangles, axis=(0, 1))
    if not unit and (extent.max() > LONGEST_SHIP or np.median(extent) > LONGEST_SHIP / 5):
        raise OptionError(
            tr(
                "The mesh is {length:g} long, too large to be metres, and names no unit. If it is in millimetres, "
                "give units='mm'.",
                length=extent.max(),
            ),
            ["units"],
        )
    return triangles * METRES_IN[unit or "m"]


def in_ship_axes(triangles: Floats, up: str, findings: Findings) -> Floats:
    axes = _TO_UPRIGHT[up].split()
    upright = _along(triangles, axes)
    low, high, is_centred = box_of(upright)
    if high[1] - low[1] > 2 * (high[0] - low[0]) and high[1] - low[1] > high[2] - low[2]:
        is_a_wide_pontoon = is_centred[1] and not is_centred[0] and unevenness(upright)[1] < SYMMETRICAL
        if not is_a_wide_pontoon:
            axes = [axes[1].lstrip("-"), ("-" * (axes[1][0] != "-") + axes[0]).replace("--", ""), axes[2]]
            findings.notes.append(
                tr(
                    "The hull lies along the file's {axis} axis. "
                    "She was turned, with her bow where {axis} is greatest.",
                    axis=axes[0],
                )
            )
            upright = _along(triangles, axes)
    # y goes from port to starboard. That mirrors each triangle, so its corners are reversed too.
    return np.asarray(upright[:, ::-1] * (1, -1, 1) + 0.0)


def _along(triangles: Floats, axes: list[str]) -> Floats:
    return triangles[..., ["xyz".index(axis[-1]) for axis in axes]] * [-1 if axis[0] == "-" else 1 for axis in axes]


def _through_trimesh(data: bytes, kind: str) -> Floats:
    import trimesh

    try:
        # From bytes, and without materials, it opens no other file that this one names.
        scene = trimesh.load(io.BytesIO(data), kind.lower(), force="scene", process=False, skip_materials=True)
        parts = [part.triangles for part in scene.geometry.values() if isinstance(part, trimesh.Trimesh)]  # type: ignore[attr-defined]
        return np.concatenate([np.zeros((0, 3, 3)), *parts])
    except Exception as error:  # trimesh lets through whatever numpy raises
        raise InputError(
            tr("The {kind} file is damaged or cut short ({error}). Export it again.", kind=kind, error=error)
        ) from None


def _read_obj(data: bytes) -> tuple[str, Floats]:
    text = decode_loosely(data).replace("\\\n", " ").replace("\t", " ")
    # Only the shape matters, and trimesh is surest with nothing else: no names, textures or normals.
    faces = re.sub(r"/\S*", "", "\n".join(re.findall(r"(?m)^ *(f [^\n#]*|v [^\n#]*)", text)))
    check_count(faces.count("\nf"))
    return " ".join(re.findall("#.*", text[:1000])), _through_trimesh(_with_true_numbers(faces).encode(), "OBJ")


def _with_true_numbers(lines: str) -> str:
    """A face may count its corners back from the last vertex so far, which trimesh takes for the file's last."""
    if not re.search(r"(?m)^f .*-", lines):
        return lines.replace(",", ".")
    count, numbered = 0, []
    for kind, *values in map(str.split, lines.replace(",", ".").split("\n")):
        count += kind == "v"
        is_back = [kind == "f" and value[0] == "-" and value[1:].isdecimal() for value in values]
        numbered.append(
            " ".join([kind, *(str(count + 1 + int(v)) if b else v for v, b in zip(values, is_back, strict=True))])
        )
    return "\n".join(numbered)


def _read_ply(data: bytes) -> tuple[str, Floats]:
    header = data[:10_000].partition(b"end_header")[0].decode("latin-1")
    counts = {name: int(count) for name, count in re.findall(r"element\s+(\w+)\s+(\d{1,18})", header)}
    check_count(counts.get("face", 0))
    triangles = (
        _through_trimesh(data.removeprefix(b"\xef\xbb\xbf"), "PLY") if sum(counts.values()) < len(data) else None
    )
    if triangles is None or len(triangles) < counts.get("face", 0):
        raise InputError(tr("The PLY file is cut short: it holds less than its header promises. Export it again."))
    return header, triangles


def _read_gdf(data: bytes) -> tuple[str, Floats]:
    """WAMIT's panels: a title, a scale and gravity, two planes of symmetry, a count, and four corners a panel."""
    try:
        title, scale, planes, counts, body = decode_loosely(data).split("\n", 4)
        gravity, count = float(scale.replace(",", " ").split()[1]), int(counts.split()[0])
        is_mirrored = [int(flag) > 0 for flag in planes.replace(",", " ").split()[:2]]
        check_count(2 * count * 2 ** sum(is_mirrored))
        figures = body.lower().replace("d", "e").replace(",", " ").split(maxsplit=12 * count)[: 12 * count]
        panels = np.array(figures, float).reshape(count, 4, 3)
    except InputError:
        raise
    except (ValueError, IndexError):
        raise InputError(
            tr("This is a WAMIT GDF file that is damaged, or is not made of flat panels. Export it as STL, OBJ or PLY.")
        ) from None
    for axis in np.flatnonzero(is_mirrored):
        panels = np.vstack([panels, panels[:, ::-1] * np.where(np.arange(3) == axis, -1, 1)])
    return "units: ft" if 32 < gravity < 33 else title, panels[:, [[0, 1, 2], [0, 2, 3]]].reshape(-1, 3, 3)
