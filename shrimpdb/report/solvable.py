"""Find a confidential cell that the published sums, taken together, still determine."""

from collections import defaultdict
from collections.abc import Sequence

Term = tuple[int, int, int, bool]  # sum_id, side, cell_id, is_primary


def sums_near_solvable_cell(terms: Sequence[Term]) -> list[int]:
    """The sums linked to one such cell through withheld cells, nearest first; none if all is safe.

    Each sum is a linear equation in the withheld cells. A cell is determined when its unit vector
    lies in the span of the equations, which is when its leverage is 1.
    """
    sums_of: dict[int, list[int]] = defaultdict(list)
    signs: dict[int, dict[int, int]] = defaultdict(dict)
    for sum_id, side, cell_id, _ in terms:
        sums_of[cell_id].append(sum_id)
        signs[sum_id][cell_id] = side
    primary = sorted({cell_id for _, _, cell_id, is_primary in terms if is_primary})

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
    for start in primary:
        if start in checked:
            continue
        equations = [signs[sum_id] for sum_id in linked_sums(start)]
        cells = sorted({cell for equation in equations for cell in equation})
        checked.update(cells)
        if len(equations) > 1 and (exposed := _determined(equations, cells).intersection(primary)):
            return linked_sums(min(exposed))
    return []


def _determined(equations: list[dict[int, int]], cells: list[int]) -> set[int]:
    import numpy as np

    matrix = np.array([[equation.get(cell, 0) for cell in cells] for equation in equations], float)
    _, singular_values, directions = np.linalg.svd(matrix, full_matrices=False)
    leverage = (directions[singular_values > 1e-8] ** 2).sum(axis=0)
    return {cell for cell, value in zip(cells, leverage, strict=True) if value > 1 - 1e-8}
