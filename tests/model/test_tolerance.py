import pytest
from hypothesis import given
from hypothesis import strategies as st

from probbank.errors import ProbbankError
from probbank.model.tolerance import Tolerance, overriding_tolerance, parse_tolerance
from probbank.units import parse_unit

MPA = parse_unit("MPa")


@given(st.floats(1e-9, 1e9), st.sampled_from([1, -1]))
def test_bounds_hold_the_tolerance_and_little_more(size, sign):
    low, high = Tolerance(0.01).bounds(sign * size)
    for gap in (sign * size - low, high - sign * size):
        assert 0.00999999 <= gap / size <= 0.011


@pytest.mark.parametrize(("value", "bounds"), [(10, (9.5, 10.5)), (200, (198, 202)), (0, (-0.5, 0.5))])
def test_the_wider_tolerance_applies_and_not_their_sum(value, bounds):
    assert parse_tolerance("1% or 0.5 MPa", MPA).bounds(value) == bounds


@pytest.mark.parametrize(
    ("text", "expected"),
    [("2%", Tolerance(0.02, 0.5)), ("3 MPa", Tolerance(0, 3)), ("2% or 3 MPa", Tolerance(0.02, 3))],
)
def test_an_override_keeps_the_absolute_tolerance_unless_it_has_its_own(text, expected):
    assert overriding_tolerance(text, MPA, Tolerance(0.01, 0.5)) == expected


@pytest.mark.parametrize("unit", ["", "percent", "microstrain", "deg", "kN*m", "mm^4", "1/degC"])
def test_what_we_write_we_read(unit):
    unit = parse_unit(unit)
    for tolerance in (Tolerance(0.015), Tolerance(0, 0.1), Tolerance(0.01, 1e-5), Tolerance(0.01, 2.5e7)):
        assert parse_tolerance(tolerance.spelled(unit), unit) == tolerance


@pytest.mark.parametrize(
    ("text", "unit", "expected", "told"),
    [
        ("2.5%", "MPa", Tolerance(0.025, 0), "±2.5%"),
        ("0.12345 MPa", "MPa", Tolerance(0, 0.12345), "±0.12345 MPa"),
        ("1 ksi", "MPa", Tolerance(0, 6.89), "±6.89 MPa"),
        ("±1% or 5 × 10⁻² MPa", "MPa", Tolerance(0.01, 0.05), "±1% or ±0.05 MPa, whichever is wider"),
        ("1% or 0.2%", "percent", Tolerance(0.01, 0.2), "±1% or ±0.2 percentage points, whichever is wider"),
    ],
)
def test_students_are_told_the_tolerance_that_is_used(text, unit, expected, told):
    tolerance = parse_tolerance(text, parse_unit(unit))
    assert (tolerance, tolerance.describe(parse_unit(unit))) == (expected, told)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        *((each, f"'{each}' is out of range") for each in ("50%", "0%", "-1%", "-1 MPa", "2% or -0.001 MPa")),
        ("2 mm", "'2 mm' is a length (mm), but the part is a stress (MPa)"),
        ("1% or 2% or 3%", "Cannot read the tolerance"),
        ("close", "Cannot read the tolerance 'close'"),
    ],
)
def test_a_senseless_tolerance_is_refused(text, message):
    with pytest.raises(ProbbankError) as raised:
        parse_tolerance(text, MPA)
    assert message in raised.value.message
    assert "(1% or 0.05 MPa)" in raised.value.remedy


@pytest.mark.parametrize(
    ("value", "bounds"),
    [
        (123.456, (122.22, 124.70)),  # 122.22144 and 124.69056
        (987654.0, (977770, 997540)),  # 977777.46 and 997530.54
        (12345.6, (12222, 12470)),
        (100.0005, (99.0, 101.01)),  # 99.000495 and 101.000505
        (0.123456, (0.1222, 0.1247)),  # at Canvas's four decimals
        (0.0123456, (0.012222, 0.012470)),  # too narrow for those
    ],
)
def test_bounds_are_rounded_outward_at_the_third_figure_of_the_tolerance(value, bounds):
    assert Tolerance().bounds(value) == bounds


def test_a_bound_of_zero_has_no_sign():
    assert repr(float(Tolerance(0, 0.5).bounds(-0.5)[1])) == "0.0"


def test_a_tolerance_is_spelled_with_only_what_it_has():
    assert [each.spelled(MPA) for each in (Tolerance(0.02), Tolerance(0, 3))] == ["±2%", "±3 MPa"]
