from dataclasses import replace
from decimal import Decimal

import pytest

from probbank.errors import ProbbankError
from probbank.grading.canvas_blanks import most_decimals, spellings
from probbank.model.canvas_scale import Scale, scale_for
from probbank.model.question import NumberPart, Range
from probbank.model.tolerance import Tolerance
from probbank.units import parse_unit


def part(low, high, unit="mm"):
    return NumberPart("x", "", 1, "x", (low + high) / 2, parse_unit(unit), Range(low, high), Tolerance())


@pytest.mark.parametrize(
    ("low", "high", "scale"),
    [
        (1.2345, 1.2365, Scale(0, "mm")),
        (1.2345, 1.2364, Scale(3, "µm")),  # too narrow
        (1.23451, 1.25, Scale(3, "µm")),  # five decimals
        (1.2, 1.25001, Scale(3, "µm")),
    ],
)
def test_a_unit_is_chosen_in_which_canvas_keeps_the_range(low, high, scale):
    assert scale_for([part(1, 2), part(low, high)], "p") == scale


@pytest.mark.parametrize("sign", [1, -1])
def test_a_blank_takes_both_ends_of_its_range(sign):
    texts = spellings(part(*sorted([sign * 12.2, sign * 12.4])), Scale(0, "mm"), "p")
    assert {sign * Decimal(text.replace("−", "-")) for text in texts} == {
        Decimal(each) / 100 for each in range(1220, 1241)
    }


@pytest.mark.parametrize(
    ("unit", "asked"),
    [
        ("kN*m", "N·m"),
        ("N*m", "N·mm"),
        ("kip*in", "lbf·in"),
        ("kJ", "J"),
        ("m^3", "× 10⁻³ m³"),
        ("MPa", "kPa"),
    ],
)
def test_the_smaller_unit_is_of_the_same_kind(unit, asked):
    assert scale_for([part(0.000347, 0.000453, unit)], "p") == Scale(3, asked)


@pytest.mark.parametrize(
    ("low", "high"), [(9.9, 10.1), (0.9852, 1.0051), (-1263.0, -1238.0), (98010.0, 100300.0)]
)
def test_a_blank_takes_every_spelling_of_three_or_four_figures_and_no_other_value(low, high):
    texts = spellings(part(low, high), Scale(0, "mm"), "p")
    for step in range(-500, 2500):
        for form in ("{:.3g}", "{:#.3g}", "{:.4g}", "{:#.4g}"):
            typed = f"{Decimal(form.format(low + (high - low) * step / 2000)):f}"
            assert (typed in texts) == (low <= float(typed) <= high), typed


def test_a_blank_around_zero_takes_every_value_to_the_decimals_that_it_asks_for():
    near_zero = replace(part(-0.07, 0.13), value=0.031234, tolerance=Tolerance(0.01, 0.1))
    assert most_decimals(near_zero, Scale(0, "mm")) == 2
    texts = set(spellings(near_zero, Scale(0, "mm"), "p"))
    assert {f"{each / 100:.2f}" for each in range(-7, 14)} | {"0", "0.0312", "0.03123"} <= texts
    assert not {"-0.08", "0.14"} & texts


def test_a_key_is_told_in_the_unit_that_is_asked():
    assert Scale(3, "µm").text(0.01234) == "12.34 µm"


@pytest.mark.parametrize(
    ("low", "high", "expected"),
    [
        (1000, 1000.4, ["1000", "1000.0", "1,000", "1,000.0"]),
        (
            -0.50004,
            -0.5,
            [f"{sign}{zero}.5{pad}" for sign in "-−" for zero in ("0", "") for pad in ("", "0", "00", "000")],
        ),
    ],
)
def test_a_blank_takes_the_ordinary_spellings_and_no_more(low, high, expected):
    assert spellings(part(low, high), Scale(0, "mm"), "p") == expected


@pytest.mark.parametrize(
    ("low", "high", "message"),
    [(0, 1, "too wide to list"), (1e-3, 1e3, "too wide to list"), (1e15, 1.01e15, "too large")],
)
def test_a_range_that_no_blank_can_list_is_refused(low, high, message):
    with pytest.raises(ProbbankError, match=f"x in p is {message}"):
        spellings(part(low, high), Scale(0, "mm"), "p")


def test_a_range_that_no_unit_suits_is_refused():
    with pytest.raises(ProbbankError, match="x in p is too narrow"):
        scale_for([part(1e-17, 2e-17)], "p")
