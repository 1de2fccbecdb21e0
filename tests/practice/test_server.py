import asyncio
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

import probbank
from probbank.practice import supply
from probbank.practice.app import create_app
from probbank.variants.draws import Source
from tests.support import BANK, PROBLEMS, rod, run


@pytest.fixture
def client(server):
    assert server.startswith("http://127.0.0.1:")
    with httpx.Client(base_url=server, trust_env=False, timeout=60) as client:
        yield client


def test_a_question_holds_no_answer_and_no_script(client):
    reply = client.post("api/question", json={"problem": "rod"}).json()
    assert not any(each in reply["html"] for each in ("125", "<script", "<img src"))
    assert "125" not in client.post("api/hint", json={"variant": reply["variant"], "index": 0}).json()["html"]
    assert "125 MPa" in client.post("api/solution", json={"variant": reply["variant"]}).json()["html"]


def test_an_exported_variant_cannot_be_asked_for(client):
    variant = probbank.generate("pipe-bending-torsion", 1)["variants"][0]
    assert client.post("api/solution", json={"variant": variant["id"]}).status_code == 400


@pytest.mark.parametrize(
    ("body", "status"),
    [(b"x" * 20_000, 413), (b"{", 400), (b'{"problem": "../a.yaml"}', 400), (b'{"problem": 1}', 400)],
    ids=range(4),
)
def test_a_bad_request_is_refused(client, body, status):
    assert client.post("api/question", content=body).status_code == status


def test_an_edited_spec_is_picked_up_and_its_errors_shown(client, own_bank):
    draft = own_bank / "draft.yaml"
    draft.write_text(rod(("id: rod", "id: draft"), ("P / A", "P + A")))
    assert "draft.yaml:9" in client.get("").text
    assert "draft.yaml:9" in client.post("api/question", json={"problem": "draft"}).json()["error"]
    draft.write_text(rod(("id: rod", "id: draft"), ("A rod", "A mended rod")))
    assert "mended" in client.post("api/question", json={"problem": "draft"}).json()["html"]
    draft.unlink()


def test_a_picture_is_sent_again_only_when_its_spec_changes(client, own_bank):
    sketch = own_bank / "sketch.yaml"
    sketch.write_text(rod(("id: rod", "id: sketch"), more="figure: {kind: shaft, axial: P}"))
    first = client.get("picture/sketch")
    assert (first.status_code, first.headers["content-type"]) == (200, "image/svg+xml")
    assert "sandbox" in first.headers["content-security-policy"]
    cached = {"If-None-Match": first.headers["etag"]}
    assert client.get("picture/sketch", headers=cached).status_code == 304
    sketch.write_text(rod(("id: rod", "id: sketch"), more="figure: {kind: shaft, axial: -P}"))
    assert client.get("picture/sketch", headers=cached).status_code == 200
    for more in ("", "figure: {kind: shaft, axial: P}\nrequire: [P < 1 N]"):
        sketch.write_text(rod(("id: rod", "id: sketch"), more=more))
        assert 'data-problem="sketch"' in client.get("").text
        assert client.get("picture/sketch").status_code == 404
    sketch.unlink()
    assert {client.get(f"picture/{name}").status_code for name in ("sketch", "rod.yaml")} == {404}


def test_the_first_page_draws_no_variant(monkeypatch):
    async def first_page():
        transport = httpx.ASGITransport(create_app(BANK))
        async with httpx.AsyncClient(transport=transport, base_url="http://127.0.0.1") as client:
            return (await client.get("/")).text

    BANK.problems()
    monkeypatch.delattr(Source, "picks")
    with ThreadPoolExecutor(1) as thread:  # Playwright may hold this thread's event loop
        text = thread.submit(asyncio.run, first_page()).result()
    assert text.count("data-picture=") == len(PROBLEMS)


def test_the_terminal_loop(own_bank):
    output = run(
        "practice", "rod", "--bank", own_bank, typed="hint\n5 kN\n-125\n0.125 GPa\ny\nsolution\nn\n"
    ).stdout
    expected = (
        "σ = P/A",
        "is a force",
        "A sign seems to be lost",
        "Read as 0.125 GPa. Correct.",
        "Answers: a) 125 MPa",
    )
    positions = [output.index(each) for each in expected]
    assert positions == sorted(positions)


def test_a_prepared_problem_opens_without_a_search(write, monkeypatch):
    problem = BANK.load(str(write(rod(more="cases: {low: P < 50 kN, high: P >= 50 kN}"))))
    for job in supply.preparations(problem, b"secret"):
        job()
    monkeypatch.delattr(supply, "_best_draws")
    assert {supply.new_question(problem, None, b"secret").case for _ in range(40)} == {"low", "high"}
