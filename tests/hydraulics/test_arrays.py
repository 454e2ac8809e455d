import numpy as np
import pytest

from checker.hydraulics.arrays import Scatter


@pytest.mark.parametrize("width", [1, 40, 1000])
@pytest.mark.parametrize(("rows", "targets"), [(12, 30), (60, 4), (20, 1)])
def test_scatter_adds_as_numpy_does(rows, targets, width):
    random = np.random.default_rng(rows)
    target_of_row, values = random.integers(targets, size=rows), random.normal(size=(rows, width))
    total = random.normal(size=(targets, width))
    expected = total.copy()
    np.add.at(expected, target_of_row, values)
    Scatter(target_of_row).add(total, values)
    assert total == pytest.approx(expected)
