"""The package, played as a student. The rod's stress is 125 MPa, so its safety factor is 2, and it does not yield."""

import hashlib
import json
import zipfile
from collections import Counter

import pytest
from axe_playwright_python.sync_playwright import Axe
from lxml import etree
from playwright.sync_api import expect

import probbank
from tests.export.scorm.lms import ADDRESS, Visit, exported
from tests.support import ROOT, grid, read_csv, rod, run, spec_of

FROZEN = ROOT / "tests/frozen"
CHAIN = spec_of(
    {"P": "50 kN", "A": "400 mm^2", "S": "250 MPa"},
    {"sigma": "P / A", "n": "S / sigma", "yields": "n < 1"},
    ["sigma: {ask: Stress., points: 2}", "n", "yields"],
    "carried_credit: 50%\nmistakes:\n  quartered: {instead: {A: A / 4}, feedback: You quartered the area., credit: 25%}",
)


@pytest.fixture
def package(write, tmp_path):
    def package(lms="{attempts: 2}"):
        write(CHAIN, "chain.yaml")
        quiz = f"format: 1\ntitle: Rods\nvariants: 1\nlms: {lms}\nproblems: [chain.yaml]\n"
        return exported(write(quiz, "quiz.yaml"), tmp_path)

    return package


@pytest.fixture
def visit(page, scorm_again):
    return lambda package, **more: Visit(page, scorm_again, package, **more)


def test_the_manifest_and_the_advice(write, tmp_path):
    write(rod(), "rod.yaml")
    quiz = "format: 1\ntitle: A <b> & c\nlms: {time_limit: 9}\ncloses: 2027-02-08 23:59+01:00\nproblems: [rod.yaml]"
    said = run("export", write(quiz, "week.yaml"), "--to", "scorm", "-n", 2, "--out", tmp_path).stdout
    assert all(each in said for each in ("homework, not exams", "Other slips do not", "time limit", "dates"))
    with zipfile.ZipFile(tmp_path / "week-scorm.zip") as archive:
        assert archive.namelist() == ["imsmanifest.xml", "index.html"]
        manifest = etree.fromstring(archive.read("imsmanifest.xml"))
        assert b"<title>A &lt;b&gt; &amp; c</title>" in archive.read("index.html")
    item, resource = manifest.find(".//{*}item"), manifest.find(".//{*}resource")
    assert manifest.tag == "{http://www.imsproject.org/xsd/imscp_rootv1p1p2}manifest"
    assert (manifest.findtext(".//{*}schemaversion"), item.findtext("{*}title")) == ("1.2", "A <b> & c")
    assert item.get("identifierref") == resource.get("identifier")
    assert resource.get("{http://www.adlnet.org/xsd/adlcp_rootv1p2}scormtype") == "sco"


def test_tries_points_and_carrying(visit, package):
    student = visit(package())
    assert student.cmi["core"]["score"]["raw"] == ""
    for free in ("", "1,250", "3 kN"):
        assert "2 tries left" in student.check("sigma", free)
    assert "You quartered the area." in student.check("sigma", "0.5 GPa")
    assert "1 try left" in student.check("sigma", "500")  # the same answer
    assert student.score == 100 * 0.5 / 4
    assert "follows from your earlier answer" in student.check("n", "0.5")
    assert "no tries left" in student.check("yields", "Yes")  # a second try could not miss
    assert student.score == 100 * (0.5 + 0.5 + 0.5) / 4
    assert "kept from an earlier check" in student.check("sigma", "77")
    expect(student.part("sigma").get_by_role("textbox")).not_to_be_editable()
    assert student.cmi["core"]["lesson_status"] == "incomplete"
    student.check("n", "2")
    assert (student.score, student.cmi["core"]["lesson_status"]) == (50, "completed")
    expect(student.frame.locator("#total")).to_have_text("Total: 2 of 4 points")


def test_a_part_that_was_checked_first_still_carries(visit, package):
    student = visit(package("{attempts: 1}"))
    student.check("n", "0.5")
    student.check("sigma", "500")
    assert student.score == 25


def test_work_comes_back_after_a_closed_tab(visit, package):
    first = visit(html := package())
    first.check("sigma", "500 N/mm²")
    first.check("yields", "No")
    kept = first.close()
    assert (first.calls.count("Finish"), first.calls[-1], kept["core"]["exit"]) == (1, "Finish", "suspend")
    again = visit(html, earlier=kept)
    expect(again.part("sigma").get_by_role("textbox")).to_have_value("500 N/mm²")
    expect(again.part("sigma")).to_contain_text("1 try left")
    expect(again.part("yields").get_by_role("radio", name="No")).to_be_checked()
    assert "follows" in again.check("n", "0.5")
    assert again.score == 50


@pytest.mark.parametrize("state", ["{broken", '{"format":1,"problems":{"GONE":[0,[1,1,"5"]]}}'])
def test_a_later_visit_never_lowers_the_score(visit, package, state):
    student = visit(package(), earlier={"core": {"score": {"raw": "72.5"}}, "suspend_data": state})
    expect(student.frame.locator("#banner")).to_contain_text("start afresh")
    student.check("sigma", "125")
    assert student.score == 72.5
    student.check("n", "2")
    assert student.score == 75


def test_a_mended_key_raises_the_mark(visit, package, write, tmp_path):
    first = visit(package("{attempts: 1}"))
    first.check("sigma", "150")
    kept = first.close()
    write(CHAIN.replace("P / A", "1.2 * P / A"), "chain.yaml")
    assert visit(exported(tmp_path / "quiz.yaml", tmp_path), earlier=kept).score == 50


def test_handing_in_is_final_and_leaving_is_not(visit, package):
    first = visit(html := package())
    first.check("sigma", "125")
    first.part("n").get_by_role("textbox").fill("2")
    first.press("Finish")
    expect(first.frame.locator("#unchecked")).to_contain_text("Part b of problem 1")
    first.press("Save and leave")
    assert (first.calls[-1], first.cmi["core"]["lesson_status"]) == ("Finish", "incomplete")
    second = visit(html, earlier=first.close())
    second.check("n", "2")
    second.press("Finish")
    second.press("Finish and hand in")
    expect(second.frame.locator("#banner")).to_be_focused()
    second.press("Problem 1: 3 of 4 points")
    second.press("Show the solution")
    kept = second.close()
    assert (second.calls.count("Finish"), second.calls[-1]) == (1, "Finish")
    assert kept["core"]["score"] == {"raw": "75", "min": "0", "max": "100"}
    assert kept["core"]["lesson_status"] == "completed"
    expect(visit(html, earlier=kept).part("yields").get_by_role("radio", name="No")).to_be_disabled()


@pytest.mark.parametrize(
    ("solutions", "offered"),
    [("never", [0, 0, 0]), ("after-last-attempt", [0, 0, 1]), ("after-each-attempt", [0, 1, 1])],
)
def test_when_the_solution_opens(visit, package, solutions, offered):
    student, seen = visit(package(f"{{attempts: 2, solutions: {solutions}}}")), []
    for answers in ({"sigma": "125", "yields": "No"}, {"n": "7"}, {"n": "8"}):
        for name, text in answers.items():
            student.check(name, text)
        seen.append(student.frame.locator("#reveal").is_visible())
    assert seen == offered
    expect(student.frame.locator("#hint")).to_be_hidden()


def test_an_early_solution_ends_the_tries(visit, package):
    first = visit(html := package("{attempts: unlimited, solutions: after-each-attempt}"))
    for name, text in {"sigma": "1", "n": "7", "yields": "No"}.items():
        first.check(name, text)
    first.press("End my tries and show the solution")
    expect(first.frame.locator("#solution")).to_contain_text("125 MPa")
    expect(visit(html, earlier=first.cmi).part("n").get_by_role("textbox")).not_to_be_editable()


@pytest.mark.parametrize("call", ["SetValue", "Commit"])
def test_a_failed_save_is_told_and_can_be_repeated(visit, package, page, call):
    student = visit(package())
    page.evaluate("(call) => failing.push(call)", call)
    student.check("sigma", "125")
    expect(student.frame.locator("#unsaved")).to_contain_text("not saved")
    student.press("Finish")
    student.press("Finish and hand in")
    assert "Finish" not in student.calls
    page.evaluate("failing.pop()")
    student.press("Save again")
    expect(student.frame.locator("#unsaved")).to_be_hidden()
    assert (student.score, student.calls[-1]) == (50, "Finish")
    assert page.evaluate("scores.at(-2)") > 50  # Moodle sends a score again only if it has changed


def test_a_lost_connection_is_noticed_though_moodle_reports_success(visit, package, page):
    student = visit(package())
    student.frame.evaluate(
        "history.replaceState(null, '', '/pluginfile.php/5/mod_scorm/content/1/index.html')"
    )
    page.route("**/pluginfile.php/**", lambda route: route.abort())
    student.check("sigma", "125")
    expect(student.frame.locator("#unsaved")).to_contain_text("not saved")


def test_an_older_tab_stops(visit, package, page, scorm_again):
    older = visit(html := package())
    Visit(page.context.new_page(), scorm_again, html)
    expect(older.frame.locator("#banner")).to_contain_text("another tab")
    expect(older.part("n").get_by_role("textbox")).not_to_be_editable()


def test_without_an_lms_it_is_practice(visit, package, page):
    student = visit(package(), failing=["Initialize"])
    expect(student.frame.locator("#banner")).to_contain_text("did not connect")
    assert "Correct" in student.check("sigma", "125")
    assert student.calls == ["Initialize"]
    page.goto(ADDRESS + "index.html")
    expect(page.locator("#banner")).to_contain_text("No LMS")
    page.click("#hint")
    expect(page.locator("#hints li")).to_have_count(1)
    page.fill("#answer-a", "125")
    page.keyboard.press("Enter")
    page.click("#another")
    expect(page.locator("#total")).to_have_text("Total: 0 of 4 points")


def test_a_practice_quiz_sends_no_score(visit, package):
    student = visit(package("{mode: practice}"))
    student.check("sigma", "125")
    assert (student.cmi["core"]["score"]["raw"], "125" in student.cmi["suspend_data"]) == ("", True)


def test_students_spread_over_the_variants(visit, package):
    positions = visit(package()).frame.evaluate(
        "[...Array(3000).keys()].map((id) => Work.positionFor(`s${id}`, Array(30).fill({ tag: 'T' })))"
    )
    counts = Counter(positions)
    assert (len(counts), min(counts.values()) > 60, max(counts.values()) < 140) == (30, True, True)


def test_a_stored_state_and_its_students_variant_come_back(visit, tmp_path):
    """A failure here is a break for students: mend the code, never the pin."""
    pinned = json.loads((FROZEN / "scorm-state.json").read_text(encoding="utf-8"))
    html = exported(FROZEN / "quiz.yaml", tmp_path)
    for name, tag in pinned["variants"].items():
        expect(visit(html, student=name).frame.locator("#about")).to_contain_text(tag)
    student = visit(html, earlier={"core": {"score": {"raw": ""}}, "suspend_data": pinned["suspend_data"]})
    expect(student.frame.locator("#total")).to_have_text("Total: 4 of 6 points")
    expect(student.part("d_min").get_by_role("textbox")).to_have_value("1¼ in")


@pytest.mark.slow
def test_the_largest_quiz_saves_the_longest_answers(visit, write, tmp_path):
    steps = {f"x{number}": f"{{is: -P * {number + 1} / 7e9, unit: kN}}" for number in range(22)}
    spec = write(spec_of({"P": grid(11, 97, 1, "kN")}, steps, steps))
    with pytest.raises(probbank.ProbbankError, match="too many parts"):
        exported([spec] * 6, tmp_path, n=1)
    student = visit(html := exported([spec] * 5, tmp_path, n=1))
    keys = [float(row["key"]) for row in read_csv(next(tmp_path.glob("*-key.csv")))]
    student.frame.evaluate(
        """(texts) => document.querySelectorAll("nav button:not([id])").forEach((tab) => {
          tab.click();
          for (const form of document.forms) {
            form.elements.answer.value = texts.shift();
            form.requestSubmit();
          }
        })""",
        [f"{'σ' * 30} = {key * 1000:.40e} N" for key in keys],
    )
    assert (student.score, len(student.cmi["suspend_data"].encode()) <= 4096) == (100, True)
    again = visit(html, earlier=student.cmi)
    expect(again.frame.locator("[data-status=correct]")).to_have_count(22)


@pytest.mark.parametrize(("width", "scheme"), [(360, "dark"), (650, "light")])
def test_it_is_accessible_and_fits(visit, page, tmp_path, width, scheme):
    page.set_viewport_size({"width": width, "height": 700})
    page.emulate_media(color_scheme=scheme)
    student = visit(exported(["t-beam", "l-pipe"], tmp_path, n=1))
    page.evaluate("failing.push('Commit')")
    student.frame.locator("#answer-a").fill("1")
    for key in ("#answer-a", "#to-summary", "#hand-in", "nav button", "#reveal"):
        student.frame.locator(key).first.press("Enter")
        assert Axe().run(student.frame).response["violations"] == []
        assert student.frame.evaluate("document.documentElement.scrollWidth") <= width


def choice(options, answer="yields"):
    listed = ", ".join(f"{each}: It {each}" for each in options.split())
    step = f"""'"{answer}" if P > 0 else "{options.replace(answer, "").split()[0]}"'"""
    return spec_of({"P": "50 kN"}, {"mode": step}, [f"mode: {{ask: How?, options: {{{listed}}}}}"])


@pytest.mark.parametrize(("chosen", "score"), [("It buckles", 0), ("It yields", 100)])
def test_a_saved_choice_survives_reordered_options(visit, write, tmp_path, chosen, score):
    first = visit(exported(write(choice("buckles yields")), tmp_path, n=1))
    first.check("mode", chosen)
    # Stored work names its option so: never change it.
    code = hashlib.sha256(f"option\0{chosen.split()[1]}".encode()).hexdigest()[10:16]
    assert f'"{code}"]' in first.cmi["suspend_data"]
    again = visit(exported(write(choice("yields buckles")), tmp_path, n=1), earlier=first.close())
    expect(again.part("mode").get_by_role("radio", name=chosen)).to_be_checked()
    assert again.score == score


def test_a_choice_saved_by_its_position_alone_earns_nothing_by_a_reordering(visit, write, tmp_path):
    first = visit(html := exported(write(choice("buckles yields")), tmp_path, n=1))
    first.check("mode", "It buckles")
    kept = first.close()
    state = json.loads(kept["suspend_data"])
    (problem,) = state["problems"].values()
    problem[1] = [1, 0, 0]  # as release 1.1 saved it
    kept["suspend_data"] = json.dumps(state)
    expect(visit(html, earlier=kept).part("mode").get_by_role("radio", name="It buckles")).to_be_checked()
    again = visit(exported(write(choice("yields buckles")), tmp_path, n=1), earlier=kept)
    expect(again.part("mode")).to_contain_text("0 of 1 point · 1 try left")
    expect(again.part("mode").get_by_role("radio", checked=True)).to_have_count(0)


def test_a_player_that_takes_no_score_after_completion_gets_the_last_answer(visit, package, page):
    student = visit(package())
    page.evaluate(
        """() => {
          const set = API.LMSSetValue;
          API.LMSSetValue = (name, value) =>
            name === "cmi.core.score.raw" && runtime.cmi.core.lesson_status === "completed" ? "true" : set(name, value);
        }"""
    )
    for name, text in {"sigma": "125", "n": "2", "yields": "No"}.items():
        student.check(name, text)
    assert (student.score, student.cmi["core"]["lesson_status"]) == (100, "completed")


def test_it_reopens_at_the_problem_that_was_open(visit, write, tmp_path):
    first = visit(html := exported([write(rod())] * 3, tmp_path, n=1))
    first.press("Next problem")
    first.press("Finish")
    first.press("Save and leave")
    expect(visit(html, earlier=first.close()).frame.locator("#problem h1")).to_have_text("2. Rod")


def test_problems_count_by_their_points(visit, write, tmp_path):
    write(spec_of({"P": "50 kN", "A": "400 mm^2"}, {"sigma": "P / A"}, ["sigma"]), "rod.yaml")
    quiz = write("format: 1\ntitle: Q\nproblems: [{problem: rod.yaml, points: 3}, rod.yaml]", "q.yaml")
    student = visit(exported(quiz, tmp_path, n=1))
    student.check("sigma", "125")
    assert student.score == 75
