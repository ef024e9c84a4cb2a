"""Find confidential cells that the published sums, taken together, still give away.

Each sum is a linear equation in the withheld cells. A reader can work out exactly those
combinations of cells that lie in the span of the equations. None may be a single confidential
cell, or lie wholly among the cells of too few vessels or dealers.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

TOLERANCE = 1e-8
MOST_GROUPS = 50_000


class Term(NamedTuple):
    sum_id: int
    side: int
    cell_id: int
    is_primary: bool
    thin_ids: Mapping[str, list[str]] | None


def sums_near_solvable_cell(terms: Sequence[Term], min_contributors: int) -> list[int]:
    """The sums linked to one such cell by withheld cells, nearest first; none if all is safe."""
    sums_of: dict[int, list[int]] = defaultdict(list)
    signs: dict[int, dict[int, int]] = defaultdict(dict)
    for term in terms:
        sums_of[term.cell_id].append(term.sum_id)
        signs[term.sum_id][term.cell_id] = term.side
    primary = {term.cell_id: term.thin_ids or {} for term in terms if term.is_primary}

    def linked_sums(start: int) -> list[int]:
        cells, seen, sums = [start], {start}, {}
        for cell in cells:
            for sum_id in sums_of[cell]:
                if sum_id not in sums:
                    sums[sum_id] = True
                    cells += [other for other in signs[sum_id] if other not in seen]
                    seen.update(signs[sum_id])
        return list(sums)

    checked: set[int] = set()
    for start in sorted(primary):
        if start not in checked:
            equations = [signs[sum_id] for sum_id in linked_sums(start)]
            checked.update(cell for equation in equations for cell in equation)
            # A sum that stands alone has been dealt with in SQL.
            if len(equations) > 1 and (cells := _exposed(equations, primary, min_contributors)):
                return linked_sums(cells[0])
    return []


def _exposed(
    equations: list[dict[int, int]],
    primary: Mapping[int, Mapping[str, list[str]]],
    min_contributors: int,
) -> list[int]:
    import numpy as np

    cells = sorted({cell for equation in equations for cell in equation})
    matrix = np.array([[equation.get(cell, 0) for cell in cells] for equation in equations], float)
    _, singular_values, directions = np.linalg.svd(matrix, full_matrices=False)
    span = dict(zip(cells, directions[singular_values > TOLERANCE].T, strict=True))

    def solvable_among(subset: list[int]) -> list[int]:
        """Those that take part in a combination of these cells alone that lies in the span."""
        vectors, lengths, _ = np.linalg.svd([span[cell] for cell in subset], full_matrices=False)
        weights = (vectors[:, lengths > 1 - TOLERANCE] ** 2).sum(axis=1)
        return [cell for cell, weight in zip(subset, weights, strict=True) if weight > TOLERANCE]

    suspects = {c: primary[c] for c in solvable_among([c for c in cells if c in primary])}
    for n_tried, subset in enumerate(_thin_subsets(suspects, min_contributors)):
        if exposed := subset if n_tried > MOST_GROUPS else solvable_among(subset):
            return exposed
    return []


def _thin_subsets(
    cells: Mapping[int, Mapping[str, list[str]]], min_contributors: int
) -> Iterator[list[int]]:
    """Each cell alone, then the cells of each group of too few vessels or dealers."""
    yield from ([cell] for cell in cells)
    for kind in sorted({kind for thin_ids in cells.values() for kind in thin_ids}):
        ids_of = {cell: frozenset(thin[kind]) for cell, thin in cells.items() if kind in thin}
        parts = list(dict.fromkeys(ids_of.values()))
        groups, seen = list(parts), set(parts)
        for group in groups:
            yield [cell for cell, ids in ids_of.items() if ids <= group]
            for larger in (group | part for part in parts):
                if len(larger) < min_contributors and larger not in seen:
                    seen.add(larger)
                    groups.append(larger)
