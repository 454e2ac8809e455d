import math
import random
import subprocess
import sys
from collections import defaultdict
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import pytest
import shapely

from checker.layout.coverage import Uncovered, area_m2, contains, farthest_point, uncovered


def rectangle(width, depth):
    return [(0, 0), (width, 0), (width, depth), (0, depth)]


L_SHAPE = [(0, 0), (6, 0), (6, 2), (2, 2), (2, 6), (0, 6)]
U_SHAPE = [(0, 0), (5, 0), (5, 6), (3, 6), (3, 2), (2, 2), (2, 6), (0, 6)]
T_SHAPE = [(2, 0), (4, 0), (4, 4), (6, 4), (6, 6), (0, 6), (0, 4), (2, 4)]
PARTITIONED = [(0, 0), (3, 0), (3, 3), (2.1, 3), (2.1, 1), (2, 1), (2, 3), (0, 3)]
# Degrees turned, then the shift: as drawn, square to the axes but for rounding, and in survey coordinates.
PLACES = [(0, 0, 0), (90, 0.1, -0.7), (33, -35_123.456, 148_765.432), (201.7, 388_000.1, 3_950_000.2)]


def placed(points, place):
    degrees, east, north = place
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [(east + x * cos - y * sin, north + x * sin + y * cos) for x, y in points]


def precision(place):
    """Placing a room rounds its coordinates, which no calculation can undo."""
    return 1e-9 + 100 * math.ulp(place[2])


BY_HAND = {
    "rectangle on the limit": (rectangle(4.8, 2), [(2.4, 1)], 2.6, (0, 0)),
    "a millimetre longer": (rectangle(4.801, 2), [(2.4, 1)], math.hypot(2.401, 1), (4.801, 0)),
    "between two heads, on a wall": (rectangle(6.8, 2), [(1, 1), (5.8, 1)], 2.6, (3.4, 0)),
    "gap in the middle": (rectangle(6, 6), [(1, 1), (5, 1), (5, 5), (1, 5)], math.sqrt(8), (3, 3)),
    "centre of three heads": ([(0, 0), (6, 0), (3, 4)], [(0, 0), (6, 0), (3, 4)], 25 / 8, (3, 7 / 8)),
    "head on a wall": (rectangle(8, 3), [(4, 0)], 5, (0, 3)),
    "heads that coincide": (rectangle(4, 3), [(0, 0), (0, 0), (1e-13, 0)], 5, (4, 3)),
    "a nearer head outside": (rectangle(4, 3), [(0, 0), (4.001, 3)], 5, (4, 3)),
    "L from its elbow": (L_SHAPE, [(1, 1)], math.sqrt(26), (0, 6)),
    "L from its reflex corner": (L_SHAPE, [(2, 2)], math.sqrt(20), (0, 6)),
    "L from in line with a wall": (L_SHAPE, [(2, 0.5)], math.hypot(2, 5.5), (0, 6)),
    "L from just past that line": (L_SHAPE, [(2.001, 0.5)], math.inf, (2 - 4 * 0.001 / 1.5, 6)),
    "L from one arm": (L_SHAPE, [(5, 1)], math.inf, (0, 6)),
    "L from an inner wall": (L_SHAPE, [(4, 2)], math.inf, (0, 6)),
    "U with a head to each arm": (U_SHAPE, [(1, 4), (4, 4), (2.5, 1)], math.hypot(2.5, 1), (0, 0)),
    "U whose arm the nearer head cannot see": (U_SHAPE, [(2, 5), (4, 0)], math.sqrt(37), (3, 6)),
    "T from its crossing": (T_SHAPE, [(3, 5)], math.sqrt(26), (2, 0)),
    "T from both reflex corners": (T_SHAPE, [(2, 4), (4, 4)], math.sqrt(17), (3, 0)),
    "behind a partition": (PARTITIONED, [(1.5, 1.2)], math.inf, (3, 3)),
    # The second head sees past (2, 2) up to (0, 4); beyond that only the first does.
    "end of a shadow's edge": (L_SHAPE, [(0, 6), (3, 1)], math.sqrt(20), (2, 2)),
}


@pytest.mark.parametrize("case", BY_HAND)
def test_hand_calculation(case):
    outline, heads, distance, point = BY_HAND[case]
    assert farthest_point(outline, heads) == (pytest.approx(distance, abs=1e-9), pytest.approx(point, abs=1e-9))


@pytest.mark.parametrize("place", PLACES[1:])
@pytest.mark.parametrize("case", BY_HAND)
def test_where_the_room_lies_does_not_matter(case, place):
    outline, heads, distance, _ = BY_HAND[case]
    found, point = farthest_point(placed(outline, place), placed(heads, place))
    assert found == pytest.approx(distance, abs=precision(place))
    assert contains(placed(outline, place), point)


@pytest.mark.parametrize("case", BY_HAND)
def test_how_the_room_is_written_does_not_matter(case):
    outline, heads, _, _ = BY_HAND[case]
    expected = farthest_point(outline, heads)
    halfway = [point for a, b in walls(outline) for point in (a, a, ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2))]
    for written in (outline[::-1], outline[2:] + outline[:2], [*outline, outline[0]], halfway):
        assert farthest_point(written, heads[::-1]) == expected


@pytest.mark.parametrize("place", PLACES[:3])
def test_a_hall_exactly_covered_passes_and_a_millimetre_more_fails(place):
    pitch = 2.6 * math.sqrt(2)
    heads = placed([((i + 0.5) * pitch, (j + 0.5) * pitch) for i in range(3) for j in range(2)], place)
    exact, longer = (placed(rectangle(3 * pitch + more, 2 * pitch), place) for more in (0, 0.001))
    assert farthest_point(exact, heads)[0] == 2.6
    assert uncovered(exact, heads, 2.6) == Uncovered(0, [])
    assert farthest_point(longer, heads)[0] > 2.6007
    assert len(uncovered(longer, heads, 2.6).polygons) == 3


def test_a_hall_of_many_bays_and_heads():
    bays = [(4 * i + dx, y) for i in range(15) for dx, y in ((0, 4), (0, 28), (2, 28), (2, 4))]
    outline = [*bays[1:-1], (58, 0), (0, 0)]
    heads = [(4 * i + 1, 2 * j + 1) for i in range(15) for j in range(14)]
    assert farthest_point(outline, heads) == (pytest.approx(math.sqrt(5), abs=1e-9), (3, 0))


@pytest.mark.parametrize("heads", [[], [(2.5, 4)]])
def test_a_room_without_a_head_inside(heads):
    distance, point = farthest_point(U_SHAPE, heads)
    assert distance == math.inf
    assert shapely.Polygon(U_SHAPE).contains(shapely.Point(point))
    gaps = uncovered(U_SHAPE, heads, 2.6)
    assert gaps.area_m2 == pytest.approx(26)
    assert [[sorted(ring) for ring in rings] for rings in gaps.polygons] == [[sorted(U_SHAPE)]]


def segment_area(radius, chord_distance):
    return radius**2 * math.acos(chord_distance / radius) - chord_distance * math.sqrt(radius**2 - chord_distance**2)


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize(
    ("outline", "heads", "radius", "area", "ring_counts"),
    [
        (rectangle(8, 8), [(4, 4)], 2.6, 64 - math.pi * 2.6**2, [2]),
        (rectangle(4, 4), [(2, 2)], 2.6, 16 - math.pi * 2.6**2 + 4 * segment_area(2.6, 2), [1] * 4),
        (rectangle(4, 4), rectangle(4, 4), 2.6, 16 - math.pi * 2.6**2 + 4 * segment_area(2.6, 2), [1]),
        (L_SHAPE, [(2, 2)], 1.5, 20 - 0.75 * math.pi * 1.5**2, [1]),
        (L_SHAPE, [(4, 1)], 100, 7, [1]),
        (L_SHAPE, [(4, 2)], math.inf, 8, [1]),
        (L_SHAPE, [(2, 0.5)], 100, 0, []),
        (L_SHAPE, [(1, 1)], 0, 20, [1]),
        (PARTITIONED, [(1, 1)], 2.6, 1.8, [1]),
    ],
)
def test_uncovered_area(outline, heads, radius, area, ring_counts, place):
    gaps = uncovered(placed(outline, place), placed(heads, place), radius)
    assert gaps.area_m2 == pytest.approx(area, abs=1e-4)
    assert [len(rings) for rings in gaps.polygons] == ring_counts
    assert sum(shapely.Polygon(shell, holes).area for shell, *holes in gaps.polygons) == pytest.approx(area, abs=0.03)
    points = [point for rings in gaps.polygons for ring in rings for point in ring]
    assert len(points) < 200
    assert all(shapely.Polygon(placed(outline, place)).distance(shapely.Point(point)) < 1e-5 for point in points)


@pytest.mark.parametrize("place", PLACES)
def test_contains_and_area(place):
    inside = [(1, 2), (1, 1), (2, 2), (2.5, 2), (5, 6), (3, 4.1), (0, 0)]
    outside = [(2.5, 4), (2.5, 6), (-1, 2), (-1, 0), (6, 6), (2.5, 2.000001)]
    for outline in (placed(U_SHAPE, place), placed([*U_SHAPE, U_SHAPE[0]], place)[::-1]):
        assert [contains(outline, point) for point in placed(inside + outside, place)] == [True] * 7 + [False] * 6
        assert area_m2(outline) == pytest.approx(26, abs=precision(place))


def test_measuring_imports_no_heavy_library():
    script = (
        "import sys; from checker.layout.coverage import *;"
        f"farthest_point({L_SHAPE}, [(1, 1), (5, 1)]); contains({L_SHAPE}, (1, 1)); area_m2({L_SHAPE});"
        "print({'shapely', 'scipy'} & set(sys.modules))"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, cwd=Path(__file__).parents[2])
    assert run.stdout.strip() == "set()", run.stderr


def walls(outline):
    return list(zip(outline, [*outline[1:], outline[0]], strict=True))


def sight_distances(outline, heads, points):
    """For each point, the distance to each head by shapely's idea of a clear line, or infinity."""
    room = shapely.Polygon(outline)
    shapely.prepare(room)
    lines = shapely.linestrings([[point, head] for point in points for head in heads])
    distances = shapely.length(lines)
    distances[~shapely.covers(room, lines)] = math.inf
    return distances.reshape(len(points), len(heads))


def brute_force(outline, heads):
    """Tries every crossing of walls, bisectors and lines of sight past a corner, from every side, in whole numbers."""
    lines = [
        (ay - by, bx - ax, ax * by - ay * bx)
        for (ax, ay), (bx, by) in walls(outline) + [(head, corner) for head in heads for corner in outline]
    ] + [
        (2 * (ax - bx), 2 * (ay - by), bx * bx + by * by - ax * ax - ay * ay)
        for (ax, ay), (bx, by) in combinations(heads, 2)
    ]
    crossings = defaultdict(set)
    for (a, b, c), (d, e, f) in combinations(lines, 2):
        if determinant := a * e - b * d:
            crossing = Fraction(b * f - c * e, determinant), Fraction(c * d - a * f, determinant)
            crossings[crossing] |= {math.atan2(s * p, -s * q) for p, q in ((a, b), (d, e)) for s in (1, -1)}
    probes = []
    for (x, y), bearings in crossings.items():
        for first, second in walls(sorted(bearings)):
            between = first + (second - first) % math.tau / 2
            if second - first > 1e-9 or second < first:
                probes.append(((x + 1e-7 * math.cos(between), y + 1e-7 * math.sin(between)), (x, y)))
    inside = shapely.contains_xy(shapely.Polygon(outline), [probe for probe, _ in probes])
    probes = [probe for probe, keep in zip(probes, inside, strict=True) if keep]
    distances = sight_distances(outline, heads, [probe for probe, _ in probes])
    return [
        (min((math.dist(at, head) for head, d in zip(heads, row, strict=True) if d < math.inf), default=math.inf), at)
        for (_, at), row in zip(probes, distances, strict=True)
    ]


def random_room(seed):
    """On a coarse grid, so that heads often lie on walls, on corners and in line with them."""
    rng = random.Random(seed)
    while True:
        if seed % 2:
            room = shapely.Polygon([(rng.randint(0, 8), rng.randint(0, 8)) for _ in range(rng.randint(4, 7))])
        else:
            starts = [(rng.randint(0, 6), rng.randint(0, 6)) for _ in range(4)]
            boxes = [shapely.box(x, y, x + rng.randint(1, 5), y + rng.randint(1, 5)) for x, y in starts]
            room = shapely.union_all(boxes)
        if room.geom_type == "Polygon" and room.is_valid and not room.interiors:
            break
    spots = [(x, y) for x in range(12) for y in range(12) if shapely.intersects_xy(room, x, y)]
    heads = [*rng.choices(spots, k=rng.randint(1, 5)), (rng.randint(0, 8), rng.randint(0, 8))]
    return [(int(x), int(y)) for x, y in room.exterior.coords[:-1]], heads


@pytest.mark.parametrize("seed", range(30))
def test_farthest_point_agrees_with_brute_force(seed):
    outline, heads = random_room(seed)
    tried = brute_force(outline, heads)
    expected = max(tried)[0]
    for place in PLACES:
        found = farthest_point(placed(outline, place), placed(heads, place))[0]
        assert found == pytest.approx(expected, abs=precision(place))
    if expected < math.inf:
        point = farthest_point(outline, heads)[1]
        assert any(math.dist(at, point) < 1e-8 for distance, at in tried if distance > expected - 1e-9)


@pytest.mark.parametrize("seed", range(12))
def test_uncovered_agrees_with_sampling(seed):
    outline, heads = random_room(seed)
    rng = random.Random(seed)
    points = [(rng.uniform(0, 11), rng.uniform(0, 11)) for _ in range(1500)]
    points = [point for point in points if contains(outline, point)]
    gaps = shapely.MultiPolygon([(shell, holes) for shell, *holes in uncovered(outline, heads, 2.6).polygons])
    for point, distance in zip(points, sight_distances(outline, heads, points).min(axis=1), strict=True):
        spot = shapely.Point(point)
        assert gaps.contains(spot) == (distance > 2.6) or gaps.boundary.distance(spot) < 0.003
