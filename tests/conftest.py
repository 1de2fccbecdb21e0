import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, max_examples=100, deadline=None, database=None)
settings.load_profile("seeded")


# The deep tests of these run with all the others. For the rest of the bank, `make bank` runs them.
SAMPLED = """pipe-bending-torsion rod-allowable-load cantilever-sizing vessel-cylinder vessel-sphere l-pipe two-bar-truss
    bolt-in-sleeve nail-spacing braced-column propped-cantilever endurance-limit"""


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        problem = getattr(item, "callspec", None) and item.callspec.params.get("problem")
        if problem and item.get_closest_marker("deep"):
            item.add_marker("slow")
            item.add_marker(pytest.mark.xdist_group(problem))  # so that its audit is set up once
            if problem not in SAMPLED.split():
                item.add_marker("bank")
        if {"chromium", "server"} & set(item.fixturenames):
            item.add_marker("slow")


def _missing(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


@pytest.fixture(scope="session")
def shared():
    """The reference material beside the checkout."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not folder.is_dir():
        _missing("needs the reference material in ../shared")
    return folder


@pytest.fixture(scope="session")
def chromium():
    """The path of the system's Chromium."""
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        _missing("needs Chromium on PATH")
    return path


@pytest.fixture(scope="session")
def browser(chromium):
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
        yield playwright.chromium.launch(executable_path=chromium, args=quiet)


@pytest.fixture
def page(browser):
    faults = []
    with browser.new_context(viewport={"width": 360, "height": 740}) as context:
        page = context.new_page()
        for event in ("pageerror", "dialog"):
            page.on(event, lambda fault: faults.append(fault))
        page.on(
            "request",
            lambda request: (
                request.url.startswith(("http://127.0.0.1", "file:", "data:")) or faults.append(request)
            ),
        )
        yield page
    assert faults == []


@pytest.fixture(scope="session")
def scorm_again():
    """The script of an independent SCORM 1.2 run-time."""
    path = Path(__file__).resolve().parents[1] / "node_modules/scorm-again/dist/scorm12.js"
    if not path.is_file():
        _missing("needs scorm-again from npm: run `make scorm-again`")
    return path.read_text(encoding="utf-8")


@pytest.fixture
def write(tmp_path):
    """Writes a file, by default a spec, and returns its path."""

    def write(content, name="spec.yaml"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write
