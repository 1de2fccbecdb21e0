"""Times whole processes, in turn with the first release and with text2qti.

python tests/benchmarks/exports.py [ROUNDS] [WORD...], where the words choose jobs by their names.
"""

import compileall
import html
import io
import os
import re
import shutil
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RELEASE = "8cbd6e1"


def measure(command, code, folder):
    """Seconds, the peak memory of its largest process in MB, and the MB that it writes."""
    shutil.rmtree(folder / "exports", ignore_errors=True)  # every run writes new files
    (folder / "quiz.zip").unlink(missing_ok=True)
    program = [sys.executable, "-m", "probbank"] if code else [Path(sys.executable).with_name("text2qti")]
    started = time.perf_counter()
    process = subprocess.Popen(
        [*program, *command],
        cwd=folder,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"HOME": str(folder), "PYTHONPATH": str(code or "")},
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    seconds = time.perf_counter() - started
    written = (path for path in folder.glob("exports/*") if path.suffix not in (".csv", ".json"))
    return seconds, usage.ru_maxrss / 1024, sum(path.stat().st_size for path in written) / 1e6


def ready_solved_quiz():
    """The 1,000 pipe variants that we export, with their text and ranges but no figures or solutions."""
    from probbank.compose.build import generate
    from probbank.spec.bank import Bank

    questions = list(generate(Bank().load("pipe-bending-torsion"), 1000, seed=1))
    lines = ["Quiz title: Pipes", ""]
    for position in range(2):
        lines += ["GROUP", "pick: 1", ""]
        for question in questions:
            part = question.parts[position]
            text = re.sub(r"\\[()]", "$", re.sub("</?p>", "", f"{question.statement} {part.ask}"))
            lines += [
                "1. " + " ".join(html.unescape(text).split()),
                f"= [{part.accept.low}, {part.accept.high}]",
                "",
            ]
        lines += ["END_GROUP", ""]
    return "\n".join(lines)


def jobs(released):
    """Each has its command, and what it is held against: the release's code, or another job."""
    # The release's own files, which are not the bundled ones of today, so come with no stored rules.
    specs = sorted(path for path in released.glob("problems/*/*.yaml") if path.parent.name != "quizzes")
    thirty = ["export", *sorted(path.stem for path in specs), "--to"]
    pipe = ["export", "pipe-bending-torsion", "--to"]
    papers = ["export", released / "problems/quizzes/homework.yaml", "--to", "pdf", "--roster"]
    return {
        "text2qti, 1,000 variants": (["quiz.txt"], None),
        "1,000 pipe variants to Moodle": ([*pipe, "moodle", "-n", "1000"], "text2qti, 1,000 variants"),
        "100 pipe variants to Canvas": ([*pipe, "canvas", "-n", "100"], "text2qti, 1,000 variants"),
        "One variant": ([*pipe, "moodle", "-n", "1"], released),
        "probbank list": (["list"], "One variant"),
        "Thirty problems: Moodle XML": ([*thirty, "moodle"], released),
        "The same as one's own specs": (["export", *specs, "--to", "moodle"], released),
        "Thirty problems: Moodle backup": ([*thirty, "moodle-backup"], "Thirty problems: Moodle XML"),
        "Thirty problems: Canvas": ([*thirty, "canvas"], released),
        "Thirty problems: offline page": ([*thirty, "html"], released),
        "Thirty problems: SCORM": ([*thirty, "scorm"], "Thirty problems: offline page"),
        "Thirty problems: PDF": ([*thirty, "pdf"], released),
        "300 five-problem papers": ([*papers, "300.csv"], released),
        "3,000 five-problem papers": ([*papers, "3000.csv"], "300 five-problem papers"),
    }


def prepare(folder):
    """Returns the folder of the release's code."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(released := folder / "released", filter="data")
    for code in (ROOT, released):  # pip compiles what it installs, text2qti included, but not a checkout
        compileall.compile_dir(code / "probbank", quiet=1)
    with ProcessPoolExecutor(1) as other:  # a child's peak memory starts at its parent's
        (folder / "quiz.txt").write_text(other.submit(ready_solved_quiz).result(), encoding="utf-8")
    for count in (300, 3000):
        (folder / f"{count}.csv").write_text(
            "id,name\n" + "".join(f"{each},Invented {each}\n" for each in range(count))
        )
    return released


def main(rounds="3", *words):
    print(
        "| Job | Time | Peak | Size | Held against | Its time | Its peak | Its size | Ratio of times |\n"
        + "|---" * 9
        + "|"
    )
    with tempfile.TemporaryDirectory() as name:
        folder, results = Path(name), {}
        for job, (command, against) in jobs(prepare(folder)).items():
            if words and not any(word in job for word in words):
                continue
            codes = [ROOT if against else None, *[against] * isinstance(against, Path)]
            runs = [
                [measure(command, code, folder) for code in codes]
                for _ in range(1 if "3,000" in job else int(rounds))
            ]
            medians = [
                [statistics.median(column) for column in zip(*own, strict=True)]
                for own in zip(*runs, strict=True)
            ]
            results[job], other = medians[0], medians[1] if len(medians) > 1 else results.get(against)
            cells = [job, *shown(results[job])]
            if other:
                cells += [
                    against if isinstance(against, str) else RELEASE,
                    *shown(other),
                    f"{results[job][0] / other[0]:.2f}",
                ]
            print(f"| {' | '.join(cells)} |", flush=True)


def shown(figures):
    return f"{figures[0]:.2f} s", f"{figures[1]:.0f} MB", f"{figures[2]:.1f} MB"


if __name__ == "__main__":
    main(*sys.argv[1:])
