"""From loose triangles, as a CAD program saves them, to a closed mesh that faces outward."""

from itertools import pairwise, permutations

import numpy as np

from ...errors import Floats, InputError
from ...language import listed, sentences, tr, tr_later
from ..remarks import remark, remarks
from .solid import Indices, tetrahedron_volumes

USE_SKIN = tr_later("Give skin=True to measure it by its outer skin.")
_MOST_BODIES = 200
_MOST_EDGES_TO_STITCH = 50_000
_SEAM = 2e-6  # of the hull's size: a little over the rounding of a six-figure STL file


def weld(triangles: Floats) -> tuple[Floats, Indices]:
    """Vertices and faces, with corners that coincide made one and the faces that collapse left out."""
    points = triangles.reshape(-1, 3)
    key = np.zeros(len(points), np.int64)
    for along in points.T:
        cell = np.rint((along - along.min()) / (np.ptp(along) or 1.0) * (2**21 - 2))
        key = key << 21 | cell.astype(np.int64)
    _, first, number = np.unique(key, return_index=True, return_inverse=True)
    return points[first], _uncollapsed(number.reshape(-1, 3))


def mend(triangles: Floats) -> tuple[Floats, Indices, list[str]]:
    """Vertices, outward faces, and doubts that the user should hear."""
    vertices, faces = weld(triangles)
    faces = _without_doubles(faces)
    if len(faces) and 0 < len(_open_edges(faces)) <= _MOST_EDGES_TO_STITCH:
        faces = _stitched(vertices, faces)
    if not len(faces):
        raise InputError(tr("The triangles enclose no volume; a hull must be a closed surface."))
    if len(loose := _open_edges(faces)):
        raise InputError(_where_open(vertices[_edges(faces)[loose]], vertices))
    faces, body = _facing_outward(vertices, faces)
    faces, doubts = _outer_bodies(vertices, faces, body)
    used, faces = np.unique(faces, return_inverse=True)
    return vertices[used], faces.reshape(-1, 3), doubts


def _uncollapsed(faces: Indices) -> Indices:
    a, b, c = faces.T
    return np.compress((a != b) & (b != c) & (c != a), faces, axis=0)


def _edges(faces: Indices) -> Indices:
    """Edge 3f + k runs from corner k of face f to its next corner."""
    return np.stack([faces.ravel(), np.roll(faces, -1, axis=1).ravel()], axis=1)


def _edge_groups(faces: Indices) -> tuple[Indices, Indices, Indices]:
    """An order that puts the uses of each edge together, where each group starts in it, and its size."""
    start, end = _edges(faces).T
    key = np.minimum(start, end).astype(np.int64) << 32 | np.maximum(start, end)
    order = np.argsort(key)
    first = np.flatnonzero(np.diff(key[order], prepend=-1))
    return order, first, np.diff(first, append=len(key))


def _open_edges(faces: Indices) -> Indices:
    order, first, uses = _edge_groups(faces)
    return np.asarray(order[first[uses % 2 == 1]])


def _without_doubles(faces: Indices) -> Indices:
    """A facet saved twice counts once; two back to back are a fin with no thickness, and go."""
    if not len(faces):
        return faces
    corners = np.sort(faces, axis=1)
    order = np.lexsort((corners[:, 2], corners[:, 0].astype(np.int64) << 32 | corners[:, 1]))
    first = np.flatnonzero(np.diff(corners[order], axis=0, prepend=-1).any(axis=1))
    a, b, c = faces[order].T
    winding = np.sign(b - a) * np.sign(c - b) * np.sign(c - a)
    return np.asarray(faces[np.sort(order[first[np.add.reduceat(winding, first) != 0]])])


def _stitched(vertices: Floats, faces: Indices) -> Indices:
    """Close seams that are open only by rounding, or because a corner of one patch lies on an edge of the next."""
    from scipy.spatial import KDTree

    seam = _SEAM * np.ptp(vertices, axis=0).max()
    loose = np.unique(_edges(faces)[_open_edges(faces)])
    near = KDTree(vertices[loose]).query_ball_point(vertices[loose], seam)
    renamed = np.arange(len(vertices))
    for vertex, neighbours in zip(loose, near, strict=True):
        renamed[vertex] = renamed[loose[min(neighbours)]]
    faces = _uncollapsed(renamed[faces])
    a, b, c = vertices[faces.T]
    faces = _without_doubles(faces[np.linalg.norm(np.cross(b - a, c - a), axis=1) > seam**2])

    for _ in range(3):  # a face is split along one of its edges at a time
        if not len(faces) or not len(open_edges := _open_edges(faces)):
            break
        ends = _edges(faces)[open_edges]
        loose = np.unique(ends)
        tree = KDTree(vertices[loose])
        fans: dict[int, list[tuple[int, int, int]]] = {}
        for edge, (start, end) in zip(open_edges, ends, strict=True):
            span = vertices[end] - vertices[start]
            length, apex = np.linalg.norm(span), faces[edge // 3, (edge + 2) % 3]
            close = loose[tree.query_ball_point(vertices[start] + span / 2, length / 2 * (1 - 1e-9))]
            if not len(close):
                continue
            offset = vertices[close] - vertices[start]
            on_edge = (np.linalg.norm(np.cross(offset, span), axis=1) < seam * length) & (close != apex)
            if on_edge.any():
                between = close[on_edge][np.argsort(offset[on_edge] @ span)]
                fans[edge // 3] = [(p, q, apex) for p, q in pairwise([start, *between, end])]
        if not fans:
            break
        faces = _uncollapsed(np.vstack([np.delete(faces, list(fans), axis=0), *fans.values()]))
    return faces


def _where_open(edges: Floats, vertices: Floats) -> str:
    low, high = edges.min(axis=(0, 1)), edges.max(axis=(0, 1))
    spans = [
        f"{axis} = {a}" if a == b else tr("{axis} = {low} to {high}", axis=axis, low=a, high=b)
        for axis, a, b in zip("xyz", *([f"{at + 0:.4g}" for at in corner] for corner in (low, high)), strict=True)
    ]
    size = np.ptp(vertices, axis=0)
    cause = tr("It seems to have a hole or a gap, or an inner wall that joins the shell.")
    if high[1] - low[1] < 1e-3 * size[1] and high[0] - low[0] > size[0] / 2:
        cause = tr("It looks like one side of a hull.")
    elif low[2] > vertices[:, 2].min() + size[2] / 2 and high[0] - low[0] > size[0] / 2:
        cause = tr("It seems to have no deck, or to have a deck inside it.")
    where = tr("The mesh is open along {count} edges, within {spans} m.", count=len(edges), spans=listed(spans))
    return sentences(where, cause, tr(USE_SKIN))


def _facing_outward(vertices: Floats, faces: Indices) -> tuple[Indices, Indices]:
    """The faces wound so that each body's volume is positive, and the body that each belongs to."""
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import connected_components

    count = len(faces)
    order, first, uses = _edge_groups(faces)
    one, other = order[first[uses == 2]], order[first[uses == 2] + 1]
    clash = faces.ravel()[one] == faces.ravel()[other]
    # Node f is face f as given and node count + f is that face turned over; neighbours that agree are linked.
    rows = np.concatenate([one // 3, one // 3 + count])
    columns = np.concatenate([other // 3 + count * clash, other // 3 + count * ~clash])
    links = coo_matrix((np.ones(len(rows), bool), (rows, columns)), shape=(2 * count, 2 * count))
    as_given, turned = connected_components(links, directed=False)[1].reshape(2, count)
    body = np.unique(np.minimum(as_given, turned), return_inverse=True)[1]
    faces = np.where((turned < as_given)[:, None], faces[:, ::-1], faces)

    centred = (vertices - vertices.mean(axis=0)).T.copy()
    volume = np.bincount(body, tetrahedron_volumes(*(centred.take(corner, axis=1) for corner in faces.T)))[body]
    faces = np.where((volume < 0)[:, None], faces[:, ::-1], faces)

    order, first, _ = _edge_groups(faces)
    edges = _edges(faces)
    unmatched = np.add.reduceat(np.sign(edges[:, 1] - edges[:, 0])[order], first) != 0
    if unmatched.any():
        x, y, z = vertices[edges[order[first[unmatched.argmax()]], 0]]
        unclear = tr(
            "The mesh has no clear inside and outside near x = {x:.4g}, y = {y:.4g}, z = {z:.4g} m. "
            "It seems to have inner walls.",
            x=x,
            y=y,
            z=z,
        )
        raise InputError(sentences(unclear, tr(USE_SKIN)))
    solid = np.abs(volume) > 1e-12 * np.ptp(vertices, axis=0).max() ** 3
    if not solid.any():
        raise InputError(tr("The triangles enclose no volume; a hull must be a closed surface."))
    return faces[solid], body[solid]


def _encloses(triangles: Floats, point: Floats) -> bool:
    """Whether a ray straight up from the point leaves the surface more often than it enters."""
    corners = triangles - point
    corners = corners[(corners[:, :, 0] > 0).any(axis=1) & (corners[:, :, 0] <= 0).any(axis=1)]
    x, y, z = corners.transpose(2, 1, 0)
    weights = np.roll(x, -1, axis=0) * np.roll(y, -2, axis=0) - np.roll(x, -2, axis=0) * np.roll(y, -1, axis=0)
    facing = (weights > 0).all(axis=0).astype(int) - (weights < 0).all(axis=0)
    return bool(facing[facing * (weights * z).sum(axis=0) > 0].sum() > 0)


def _outer_bodies(vertices: Floats, faces: Indices, body: Indices) -> tuple[Indices, list[str]]:
    """Leave out bodies inside others, which displace nothing more, and notice those that overlap."""
    names = np.unique(body)
    if len(names) == 1:
        return faces, []
    if len(names) > _MOST_BODIES:
        too_many = tr(
            "The mesh has {count} separate bodies; the limit is {limit}.", count=len(names), limit=_MOST_BODIES
        )
        raise InputError(sentences(too_many, tr(USE_SKIN)))
    bodies = {name: vertices[faces[body == name]] for name in names}
    boxes = {name: (part.min(axis=(0, 1)), part.max(axis=(0, 1))) for name, part in bodies.items()}
    hidden: list[int] = []
    overlaps: dict[frozenset[int], Floats] = {}
    for inner, outer in permutations(names, 2):
        low, high = np.maximum(boxes[inner][0], boxes[outer][0]), np.minimum(boxes[inner][1], boxes[outer][1])
        if outer in hidden or (high <= low).any():
            continue
        a, b, c = bodies[inner].transpose(1, 0, 2)
        normal = np.cross(b - a, c - a)
        inward = -normal / np.maximum(np.linalg.norm(normal, axis=1, keepdims=True), 1e-300)
        points = 0.3137 * a + 0.3291 * b + 0.3572 * c + inward * 1e-4 * (high - low).min()
        shared = points[((low < points) & (points < high)).all(axis=1)]
        inside = [_encloses(bodies[outer], point) for point in shared[:: 1 + len(shared) // 24]]
        within_box = (boxes[inner][0] >= low).all() and (boxes[inner][1] <= high).all()
        if within_box and inside and all(inside):
            hidden.append(inner)
        elif any(inside):
            overlaps[frozenset((inner, outer))] = (low + high) / 2
    counted_twice = tr_later(
        "Two bodies of the mesh overlap near x = {x:.4g}, y = {y:.4g}, z = {z:.4g} m, and the volume that they "
        "share is counted twice."
    )
    doubts = [
        remarks(remark(counted_twice, x=x, y=y, z=z), remark(USE_SKIN))
        for pair, (x, y, z) in overlaps.items()
        if pair.isdisjoint(hidden)
    ]
    return faces[~np.isin(body, hidden)], doubts[:1]
