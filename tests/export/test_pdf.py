import re
import unicodedata

import pypdf
import pytest
from pypdf import PdfReader

import probbank
from probbank.export.pdf import document
from probbank.export.pdf.maths import typst_maths
from tests.support import rod, run
from tests.text.tex_cases import EVERY_COMMAND


def test_tex_cannot_run_typst_code(write, tmp_path):
    run(
        "export",
        write(rod(("A rod", "|\n  " + r'A $\text{"); #panic() //} + #panic()$ rod'))),
        "--to",
        "pdf",
        "-n",
        1,
        "--out",
        tmp_path,
    )
    assert "#panic()" in PdfReader(tmp_path / "rod-papers.pdf").pages[0].extract_text()


def test_digits_after_a_command_are_its_arguments():
    assert typst_maths(r"\frac 12 x") == typst_maths(r"\frac{1}{2} x") == "frac(1, 2) x"


@pytest.mark.parametrize(
    ("shape", "source"),
    [
        (r"\sqrt[{0}]{{{1}}}", "root({0}, {1})"),
        (r"\frac{0}{1}", "frac({0}, {1[0]})"),
        (r"\text{{{0} bolts}}^{{{1}}}", 'attach(upright("{0} bolts"), t: {1})'),
        (r"\hspace{{{0}em}}{1}", "gap(#({0}.000em)){1}"),
    ],
)
def test_formulas_of_one_shape_keep_their_own_numbers(shape, source):
    for numbers in (("3", "8"), ("4", "701.07"), ("5", "12")):
        assert source.format(*numbers) in typst_maths(shape.format(*numbers)).replace(") ", ")")


@pytest.fixture
def pages(write, tmp_path):
    """Exports the rod with more text before its statement, and returns the pages."""

    def pages(text, *changes, kind="papers"):
        block = "".join(f"  {line}\n" for line in [*text.split("\n"), ""])
        spec = write(rod(("A rod", f"|\n{block}  A rod"), *changes))
        assert "Warning" not in run("export", spec, "--to", "pdf", "-n", 1, "--out", tmp_path).stderr
        return PdfReader(tmp_path / f"rod-{kind}.pdf").pages

    return pages


def text_of(*pages):
    return unicodedata.normalize("NFKC", " ".join(page.extract_text() for page in pages))


def placed(page):
    """Each run of text with its place, in points from the bottom left, and its size."""
    runs = []

    def visit(text, matrix, text_matrix, font, size):
        if text.strip():
            runs.append((text.strip(), matrix[4] + text_matrix[4], matrix[5], size))

    page.extract_text(visitor_text=visit)
    return runs


def test_every_command_is_typeset(pages):
    assert text_of(*pages("\n\n".join(f"${tex}$" for tex in EVERY_COMMAND))).count("\\") == 1  # \backslash


def test_a_phantom_leaves_no_ink(pages):
    assert re.search(r"is\s*40\s*here", text_of(*pages(r"It is $\phantom{-}40$ here.")))


def test_aligned_equations_are_on_lines_of_their_own(pages):
    (page,) = pages(r"$$\begin{aligned} 1 &= 2 \\ 33333 &< 4 \end{aligned}$$")
    assert re.search(r"1\s*=\s*2\s*\n\s*33333\s*<\s*4", text_of(page))


@pytest.mark.parametrize(
    "text",
    [
        "| n |\n|---|\n" + "\n".join(f"| row{n} |" for n in range(70)),
        "\n\n".join(f"row{n}" for n in range(70)),
        "\n".join(f"- row{n}" for n in range(70)),
        " ".join(f"row{n} " + "some words " * 10 for n in range(70)),
    ],
    ids=["table", "paragraphs", "list", "prose"],
)
@pytest.mark.slow
def test_a_long_statement_runs_on(text, pages):
    first, *others = pages(text)
    assert "row0" in text_of(first)
    assert "row69" not in text_of(first)
    assert re.findall(r"row(\d+)", text_of(first, *others)) == list(map(str, range(70)))
    assert "Find the stress" in text_of(others[-1])
    assert all(20 < y < 842 for page in (first, *others) for _, _, y, _ in placed(page))


@pytest.mark.parametrize(
    ("change", "kind"),
    [
        (("Find the stress.", "{}"), "papers"),
        (("sigma: P / A", "sigma: {{is: P / A, say: {}}}"), "solutions"),
    ],
)
@pytest.mark.slow
def test_a_long_part_or_step_runs_on(change, kind, pages):
    words = "first " + "some words " * 850 + "last"
    start, *_, end = pages("", (change[0], change[1].format(words)), kind=kind)
    assert "first" in text_of(start)
    assert "last" in text_of(end)


def test_a_short_problem_stays_on_one_page(write, tmp_path):
    write(rod(("A rod", "|\n" + "  Begin.\n\n" * 14 + "  A rod")), "rod.yaml")
    quiz = write("format: 1\ntitle: Quiz\nseed: 1\nproblems: [rod.yaml, rod.yaml]\n", "quiz.yaml")
    run("export", quiz, "--to", "pdf", "-n", 1, "--out", tmp_path)
    assert [text_of(page).count("Begin") for page in PdfReader(tmp_path / "quiz-papers.pdf").pages] == [
        14,
        14,
    ]


@pytest.mark.parametrize(
    "text",
    [
        "| a " * 14 + "|\n" + "|---" * 14 + "|\n" + "| 123456.78 " * 14 + "|",
        r"$\dfrac{" + "123456.78 + " * 20 + "1}{2}$",
    ],
)
def test_what_is_too_wide_shrinks(text, pages):
    (page,) = pages(text)
    assert min(size for _, _, _, size in placed(page)) < 7  # the smallest type otherwise is 8 pt


def test_a_list_keeps_its_first_number_and_a_link_its_address(pages):
    text = text_of(*pages("3. See [the table](https://example.org/t)."))
    assert re.search(r"3\.\s*See the table \(https://example.org/t\)", text)


def test_a_right_to_left_paragraph_starts_at_the_right(pages):
    (page,) = pages("עומס −41 kN בקצה")
    assert min(x for run, x, _, _ in placed(page) if re.search("[א-ת]|−41", run)) > 400


def test_a_formula_stays_in_its_sentence(pages):
    assert re.search(r"Before *x *after", text_of(*pages("Before $x$ after.")))


@pytest.mark.slow
def test_papers_set_in_chunks_read_as_if_set_whole(tmp_path, monkeypatch):
    def exported(folder):
        files = probbank.export_files("vessel-sphere", "pdf", n=5, out=tmp_path / folder)
        return {path.name: path for path in files if path.suffix == ".pdf"}

    def pages(path):
        return [page.extract_text() for page in pypdf.PdfReader(path).pages]

    whole = exported("whole")
    monkeypatch.setattr(document, "_CHUNK", dict.fromkeys(("papers", "key", "solutions"), 1))
    chunked = exported("chunked")
    for name, path in chunked.items():
        if "key" in name:
            assert re.findall(r"vessel-sphere\.\S+", "".join(pages(path))) == re.findall(
                r"vessel-sphere\.\S+", "".join(pages(whole[name]))
            )
        else:
            assert pages(path) == pages(whole[name])
    assert [path.read_bytes() for path in exported("again").values()] == [
        path.read_bytes() for path in chunked.values()
    ]
