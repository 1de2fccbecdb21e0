import re
from decimal import Decimal

import pytest
from lxml import etree

import probbank
from tests.export.awkward import AWKWARD
from tests.export.canvas_stand_in import items, read_package, score
from tests.support import FIVE, HOMEWORK, SYSTEMS, every_problem, read_csv, rod, run


def exported(folder, *arguments):
    run("export", *arguments, "--to", "canvas", "--out", folder)
    return read_package(next(folder.glob("*.zip")))


def asked_scale(item, unit):
    """How many of the unit that the item asks for make one of the key's."""
    asked = re.search(r"Give \\\(.*?\\\) (.*?)\.</p>", item.findtext("presentation//mattext"))[1]
    thousandths = [
        ("mm", "in µm"),
        ("in", "in units of 10⁻³ in"),
        ("rad", "in mrad"),
        ("deg", "in units of 10⁻³ degrees"),
    ]
    return 1000 if (unit, asked) in thousandths else 1


@pytest.mark.slow
def test_a_quiz_grades_as_its_key_says(tmp_path):
    assert_it_grades_as_its_key_says(FIVE, 30, "si", tmp_path)


@every_problem
@pytest.mark.parametrize("units", SYSTEMS)
def test_every_problem_grades_as_its_key_says(problem, units, tmp_path):
    assert_it_grades_as_its_key_says([problem], 3, units, tmp_path)


def assert_it_grades_as_its_key_says(problems, n, units, tmp_path):
    files = exported(tmp_path, *problems, "-n", n, "--units", units)
    by_problem = [probbank.generate(problem, n, units=units)["variants"] for problem in problems]
    parts = [
        variant["parts"][at]
        for variants in by_problem
        for at in range(len(variants[0]["parts"]))
        for variant in variants
    ]
    for item, part in zip(items(files), parts, strict=True):
        assert item.getparent().findtext(".//selection_number") == "1"
        assert float(item.getparent().findtext(".//points_per_item")) == part["points"]
        assert "Worked solution" in item.findtext("itemfeedback//mattext")
        assert all(len(text) <= 5120 for text in item.xpath("itemfeedback//mattext/text()"))
        for image in re.findall(r'FILEBASE%24/([^"]+)', "".join(item.itertext())):
            assert files[image].startswith(b"\x89PNG")
            assert files["imsmanifest.xml"].xpath(f"//file[@href='{image}']")
        if part["kind"] == "choice":
            assert [score(item, at) for at in range(len(part["options"]))] == [
                each == part["value"] for each in part["options"]
            ]
            continue
        scale = asked_scale(item, part["unit"])
        key, low, high = (Decimal(repr(each)) * scale for each in (part["value"], *part["accept"]))
        step = Decimal("0.0001")
        assert [score(item, each) for each in (key, low, high, low - step, high + step)] == [
            1,
            1,
            1,
            0,
            0,
        ]
        assert not any(score(item, Decimal(each["value"]) * scale) for each in part["mistakes"])
        assert "".join(item.itertext()).count("If you got") == len(part["mistakes"])


@pytest.mark.parametrize(
    "options", [(), ("--canvas-layout", "blanks"), ("--canvas-layout", "versions"), ("--canvas-bank",)]
)
@pytest.mark.slow
def test_the_qti_is_valid(options, shared, tmp_path):
    dtd = etree.DTD(str(shared / "lms/canvas-exports/ims_qtiasiv1p2p1.dtd"))
    files = exported(tmp_path, HOMEWORK, *options)
    idents = [item.get("ident") for item in items(files)]
    assert len(set(idents)) == len(idents) == (15 if "blanks" in options else 36)
    for root in {item.getroottree().getroot() for item in items(files)}:
        etree.strip_elements(root, "selection_extension")
        assert dtd.validate(root), dtd.error_log
        for quiz in root.iter("assessment"):
            settings = files[f"{quiz.get('ident')}/assessment_meta.xml"]
            expected = {
                "allowed_attempts": "2",
                "hide_results": "until_after_last_attempt",
                "points_possible": "19",
            }
            assert {name: settings.findtext(name) for name in expected} == expected


@pytest.mark.slow
def test_blanks_accept_exactly_the_three_figure_values_in_range(tmp_path):
    files = exported(tmp_path, "pipe-yield-check", "-n", 20, "--canvas-layout", "blanks")
    for item, variant in zip(
        items(files), probbank.generate("pipe-yield-check", 20)["variants"], strict=True
    ):
        *numbers, verdict = variant["parts"]
        for factor in (0.97, 0.992, 1, 1.004, 1.009, 1.02):
            for form in ("{:.3g}", "{:#.3g}"):
                typed = [f"{Decimal(form.format(part['value'] * factor)):f}" for part in numbers]
                right = sum(
                    part["accept"][0] <= float(text) <= part["accept"][1]
                    for part, text in zip(numbers, typed, strict=True)
                )
                assert score(item, [*typed, "YES" if verdict["value"] else "no"]) == (right + 1) / 4


@pytest.mark.parametrize(
    ("formula", "unit", "value"), [("0.00035", "in units of 10⁻³", "0.35"), ("0.00035 mm", "in µm", "0.35")]
)
def test_a_small_answer_gets_a_better_unit(formula, unit, value, write, tmp_path):
    (item,) = items(exported(tmp_path, write(rod(("P / A", formula))), "-n", 1))
    assert unit in item.findtext("presentation//mattext")
    assert (item.findtext(".//vargte"), item.findtext(".//varlte")) == ("0.3465", "0.3535")
    assert score(item, value)


def test_a_range_that_no_unit_can_hold_is_refused(write, tmp_path):
    assert (
        "too narrow"
        in run("export", write(rod(("P / A", "1e-20"))), "--to", "canvas", "--out", tmp_path, status=1).stderr
    )


def test_one_zip_holds_a_course_with_its_dates_and_layouts(write, tmp_path):
    write(rod(), "rod.yaml")
    write("format: 1\ntitle: Rods\nvariants: 2\nproblems: [rod.yaml]", "q.yaml")
    entries = "- {quiz: q.yaml, opens: 2027-02-01 08:00, closes: 2027-04-08}\n- {quiz: q.yaml, lms: {canvas_layout: blanks}}"
    files = exported(tmp_path, write(f"format: 1\ntitle: C\ntimezone: America/Chicago\nquizzes:\n{entries}"))
    settings = [files[path] for path in files["imsmanifest.xml"].xpath("//resource/@href")]
    assert [
        [each.findtext(tag) for tag in ("title", "unlock_at", "due_at", "lock_at")] for each in settings
    ] == [
        ["Rods", "2027-02-01T14:00:00", "2027-04-09T04:59:00", "2027-04-09T04:59:00"],
        ["Rods (2)", None, None, None],
    ]
    assert [each.findtext(".//fieldentry")[:4] for each in items(files)] == ["nume", "nume", "fill", "fill"]
    assert len({each.get("ident") for each in items(files)}) == 4


@pytest.mark.parametrize(
    ("settings", "hidden", "says"),
    [
        ("lms: {attempts: 1}", "always", "When the quiz has closed"),
        ("lms: {attempts: unlimited}", "always", "When the quiz has closed"),
        ("lms: {attempts: 2}\ncloses: 2027-02-01 08:00Z", "always", "When the quiz has closed"),
        ("lms: {attempts: 2}", "until_after_last_attempt", "untick 'Only After Their Last Attempt'"),
        ("lms: {attempts: 2, solutions: never}", "always", "no solutions"),
        ("lms: {attempts: 2, solutions: after-each-attempt}", None, "after each attempt"),
    ],
)
def test_the_steps_say_when_solutions_show(settings, hidden, says, write, tmp_path):
    write(rod(), "rod.yaml")
    quiz = write(f"format: 1\ntitle: Q\nvariants: 1\nproblems: [rod.yaml]\n{settings}")
    assert says in run("export", quiz, "--to", "canvas", "--out", tmp_path).stdout
    files = read_package(next(tmp_path.glob("*.zip")))
    assert [root.findtext("hide_results") for name, root in files.items() if "meta" in name] == [hidden]


def test_an_item_names_its_tag_and_part_and_takes_every_turn(write, tmp_path):
    quiz = write("format: 1\ntitle: Q\nproblems: [{problem: spec.yaml, parts: [sigma, theta]}]", "q.yaml")
    write(AWKWARD)
    _, item = items(exported(tmp_path, quiz, "-n", 1, "--seed", 987654))
    row = read_csv(next(tmp_path.glob("*key.csv")))[1]
    assert f"Variant {row['tag']} of this problem, part b." in item.findtext("presentation//mattext")
    assert "987654" not in "".join(item.itertext())
    assert "with a decimal point" not in "".join(item.itertext())
    assert [score(item, Decimal(row["key"]) + turn) for turn in (-360, 0, 180, 360)] == [1, 1, 0, 1]


def test_blanks_list_slips_where_a_partly_right_answer_shows_them(write, tmp_path):
    (item,) = items(exported(tmp_path, write(AWKWARD), "-n", 1, "--canvas-layout", "blanks"))
    assert item.xpath("itemfeedback/@ident") == ["general_fb"]
    assert all(
        each in item.findtext("itemfeedback//mattext")
        for each in ("Worked solution", "Doubled.", "Mirrored.")
    )


@pytest.mark.parametrize(("words", "is_named"), [(10, False), (2000, True)])
def test_the_steps_name_a_problem_whose_solution_is_shortened(words, is_named, write, tmp_path):
    spec = write(rod(("sigma: P / A", f"sigma: {{is: P / A, say: {'so ' * words}}}")))
    steps = run("export", spec, "--to", "canvas", "-n", 1, "--out", tmp_path).stdout
    assert ("worked solutions of rod lose" in steps) == is_named


@pytest.mark.parametrize(
    ("labels", "right", "wrong"),
    [
        ("W8×10, W8×13", ["Option 2", "2", "W8×13", "w8x13"], ["1", "W8x10"]),
        ("mN, MN", ["Option 2", "2"], ["mN", "1"]),
        ("'2', '1 (or less)'", ["Option 2", "1 (or less)"], ["2"]),
        ("Up, The span lifts and the free end drops", ["2", "the span lifts and the free end drops"], ["Up"]),
    ],
)
def test_a_blank_takes_an_option_by_its_number_or_its_words(labels, right, wrong, write, tmp_path):
    first, second = labels.split(", ")
    part = f"pick: {{ask: Which., shuffle: false, options: {{a: {first}, b: {second}}}}}"
    spec = write(rod(("parts:\n  sigma: Find the stress.", f"  pick: '\"b\"'\nparts:\n  {part}")))
    (item,) = items(exported(tmp_path, spec, "-n", 1, "--canvas-layout", "blanks"))
    assert [score(item, [each]) for each in (*right, *wrong)] == [1] * len(right) + [0] * len(wrong)
