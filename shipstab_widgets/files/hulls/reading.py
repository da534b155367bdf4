"""A hull from a file: offsets, sections or a mesh."""

import os
from typing import Any

import numpy as np

from ...errors import InputError
from ...language import sentences, tr_later
from ...statics.hulls import meshing
from ...statics.hulls.hull import Hull, fit_as_perpendiculars
from ...statics.hulls.meshing import Mesh
from ..source import OptionError, naming, read_bytes, unpacked
from ..tables.reading import read_table
from .doubts import examine, wrong_axes
from .ghs import is_ghs, read_ghs
from .meshes import Reader, in_ship_axes, read_mesh, reader_of
from .offsets import read_offsets
from .request import Findings, Options
from .shapes import Ends, Offsets

_FOR_TABLES = ["length", "waterline_spacing", "breadth", "sheet", "cells", "extend_to_baseline"]


def read_hull(
    path: str | os.PathLike[str],
    length: float | None = None,
    waterline_spacing: float | None = None,
    breadth: float | None = None,
    units: str | None = None,
    fair: bool = True,
    *,
    perpendiculars: tuple[float, float] | None = None,
    sheet: str | None = None,
    cells: str | None = None,
    extend_to_baseline: bool = False,
    skin: bool = False,
    up: str = "z",
    origin: str | None = None,
) -> Hull:
    """Read offsets or sections (CSV, text, a workbook or GHS geometry), or a mesh (STL, OBJ, PLY or GDF).

    The options say what the file does not. A message names any that is needed. The first three are always in metres.

    length: between perpendiculars, where the stations are numbered.
    waterline_spacing: from waterline 0 to waterline 1, where the waterlines are numbered.
    breadth: the full breadth, where the half-breadths are fractions of the half-beam.
    units: "m", "cm", "mm", "ft" or "in", where the file names no unit. The default is metres.
    fair: False joins the offsets with straight lines, for hard chines.
    perpendiculars: their (aft, fore) as x in metres, where the stations do not show them.
    sheet: the title of the workbook's sheet that holds the table.
    cells: where the table is, with its headings, such as "B4:L24".
    extend_to_baseline: True carries a table that starts above z = 0 down to it.
    skin: True measures a mesh that is open, hollow or in overlapping parts by its outer skin.
    up: the file's axis that points upwards: "z", "y" or "x", or "-z" and so on if it points downwards.
    origin: "keel" moves her lowest point to z = 0, and her middle to y = 0.
    """
    options = dict(locals())
    return read_hull_bytes(*read_bytes(options.pop("path")), **options)


def read_hull_bytes(data: bytes | memoryview, name: str, findings: Findings | None = None, **given: Any) -> Hull:
    """`read_hull` for a file that is already in memory, such as an upload."""
    options, findings = Options(**given), findings or Findings()
    with naming(name):
        data, name = unpacked(bytes(data), name)
        shown = None
        if read := reader_of(data, name):
            mesh = _of_mesh(data, read, options, findings)
        else:
            options.refuse(["skin"], tr_later("This file is not a mesh, so leave out {options}."))
            mesh, shown = (
                _of_ghs(data, options, findings) if is_ghs(data, name) else _of_table(data, name, options, findings)
            )
        vertices = mesh.vertices
        if options.origin:
            vertices = vertices - (0, (vertices[:, 1].min() + vertices[:, 1].max()) / 2, vertices[:, 2].min())
        # A hull that fills only a part of its table is far from one of the table's perpendiculars.
        if shown and not fit_as_perpendiculars(*shown, (vertices[:, 0].min(), vertices[:, 0].max())):
            shown = None
        return Hull.from_mesh(
            Mesh(vertices, mesh.faces, (*findings.doubts, *mesh.doubts), (*findings.notes, *mesh.notes)),
            shown if options.perpendiculars is None else options.perpendiculars,
            lambda hull: examine(
                hull, options.up, is_exact_mesh=bool(read) and not options.skin, has_slips=bool(findings.suspects)
            ),
        )


def _of_mesh(data: bytes, read: Reader, options: Options, findings: Findings) -> Mesh:
    options.refuse([*_FOR_TABLES, "fair"], tr_later("A mesh is read as it is, so leave out {options}."))
    triangles = read_mesh(data, read, options.units)
    findings.doubts += wrong_axes(triangles, options.up)
    try:
        return meshing.of_triangles(in_ship_axes(triangles, options.up, findings), options.skin)
    except InputError as error:
        message = sentences(str(error), *findings.doubts)
        raise OptionError(message, [name for name in ("skin", "up") if f"{name}=" in message]) from None


def _of_ghs(data: bytes, options: Options, findings: Findings) -> tuple[Mesh, Ends]:
    options.refuse([*_FOR_TABLES, "up"], tr_later("GHS geometry is read as it is, so leave out {options}."))
    bodies = [meshing.of_sections(body, options.fair) for body in read_ghs(data, options.units, findings)]
    starts = np.cumsum([0, *(len(body.vertices) for body in bodies)])
    faces = [body.faces + start for body, start in zip(bodies, starts, strict=False)]
    return Mesh(np.vstack([body.vertices for body in bodies]), np.vstack(faces)), None


def _of_table(data: bytes, name: str, options: Options, findings: Findings) -> tuple[Mesh, Ends]:
    table = read_offsets(read_table(data, name), options, findings)
    if isinstance(table, Offsets):
        mesh = meshing.of_offsets(table.stations, table.waterlines, table.half_breadths, options.fair)
    else:
        mesh = meshing.of_sections(table.points, options.fair)
    if options.up[0] == "-":
        mesh = mesh._replace(vertices=mesh.vertices * (1, -1, -1))
    return mesh, table.perpendiculars
