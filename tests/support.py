import csv
import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from probbank.cli import cli
from probbank.spec.bank import Bank

ROOT = Path(__file__).resolve().parents[1]
BANK = Bank()
PROBLEMS = sorted(path.stem for path in (ROOT / "problems").glob("*/*.yaml") if path.parent.name != "quizzes")
SYSTEMS = ["si", "us"]
FIVE = ["pipe-bending-torsion", "rod-allowable-load", "cantilever-sizing", "vessel-cylinder", "vessel-sphere"]
HOMEWORK = ROOT / "problems/quizzes/homework.yaml"

ROD = """\
format: 1
id: rod
title: Rod
given:
  P: {from: 10, to: 90, step: 1, unit: kN}
  A: {from: 100, to: 900, step: 10, unit: mm^2}
statement: A rod of area {{ A }} carries {{ P }}.
steps:
  sigma: P / A
parts:
  sigma: Find the stress.
"""


def rod(*changes, more=""):
    """ROD with each (old, new) replaced."""
    text = ROD
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return text + more


def run(*args, status=0, typed=None):
    result = CliRunner().invoke(cli, list(map(str, args)), input=typed, catch_exceptions=False)
    assert result.exit_code in ((0, 1) if status is None else (status,)), result.output
    return result


def run_json(*args, status=0):
    return json.loads(run(*args, "--json", status=status).stdout)


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def spec_of(given, steps, parts, more=""):
    """A spec that prints every given. `given` maps names to YAML, and `steps` names to formulas or YAML."""
    lines = [
        "format: 1",
        "id: own",
        "title: Own",
        "given:",
        *(f"  {name}: {text}" for name, text in given.items()),
    ]
    lines += ["statement: Given " + " and ".join(f"{{{{ {name} }}}}" for name in given) + ".", "steps:"]
    lines += [f"  {name}: {text}" for name, text in steps.items()]
    lines += ["parts:", *(f"  {part}" if ":" in part else f"  {part}: Find it." for part in parts)]
    return "\n".join(lines) + "\n" + more


def grid(start, end, step, unit):
    return f"{{from: {start}, to: {end}, step: {step}, unit: {unit}}}"


def every_problem(test):
    return pytest.mark.deep(pytest.mark.parametrize("problem", PROBLEMS)(test))
