"""The web app. It keeps nothing about anyone: a variant's id is all the state there is."""

from __future__ import annotations

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager, suppress
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from starlette.applications import Starlette
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from probbank import limits
from probbank.errors import ProbbankError
from probbank.grading.marks import grade
from probbank.practice.catalogue import listing, specimen
from probbank.practice.supply import (
    SECRET_OF_THIS_RUN,
    new_question,
    preparations,
    problem_by_id,
    question_by_id,
)
from probbank.render import pages
from probbank.render.mathml import with_mathml
from probbank.spec.bank import Bank
from probbank.text import wording
from probbank.units import System

Result = TypeVar("Result")

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
# A browser keeps a picture and asks whether it changed. An author's SVG, opened alone, may run nothing.
_PICTURE_HEADERS = _HEADERS | {
    "Content-Security-Policy": "default-src 'none'; img-src data:; style-src 'unsafe-inline'; sandbox",
    "Cache-Control": "no-cache",
}


class _Body(BaseModel):
    problem: str = ""
    units: System | None = None
    variant: str = ""
    part: str = ""
    answers: dict[str, str] = {}
    index: int = 0


def _question(bank: Bank, secret: bytes, body: _Body) -> dict[str, Any]:
    images = pages.Images()
    question = new_question(problem_by_id(bank, body.problem), body.units, secret)
    return pages.question_view(question, images) | {"images": images}


def _check(bank: Bank, secret: bytes, body: _Body) -> dict[str, Any]:
    """The other answers serve only for carrying errors forward."""
    for part in grade(question_by_id(bank, body.variant, secret), body.answers).parts:
        if part.id == body.part:
            return vars(part)
    raise ProbbankError(wording.NO_SUCH_PART, wording.RELOAD)


def _hint(bank: Bank, secret: bytes, body: _Body) -> dict[str, Any]:
    hints = question_by_id(bank, body.variant, secret).hints
    if not 0 <= body.index < len(hints):
        raise ProbbankError(wording.NO_MORE_HINTS)
    return {"html": with_mathml(hints[body.index])}


def _solution(bank: Bank, secret: bytes, body: _Body) -> dict[str, Any]:
    images = pages.Images()
    return {"html": pages.solution_html(question_by_id(bank, body.variant, secret), images), "images": images}


def _first_page(bank: Bank) -> str:
    problems, errors = bank.scan()
    return pages.page(wording.PRACTICE_TITLE, list(map(listing, problems)), errors=list(map(str, errors)))


def _picture(bank: Bank, name: str, cached_tag: str) -> Response:
    try:
        question = specimen(problem_by_id(bank, name))
    except ProbbankError:  # opening the problem says why
        question = None
    if not question or not question.figure:
        return Response(status_code=404, headers=_HEADERS)
    headers = _PICTURE_HEADERS | {"ETag": f'"{question.figure.file_name}"'}
    if headers["ETag"] in cached_tag:
        return Response(status_code=304, headers=headers)
    return Response(question.figure.data, headers=headers, media_type=question.figure.media_type)


def create_app(bank: Bank, secret: bytes = SECRET_OF_THIS_RUN) -> Starlette:
    """`secret` signs the ids that it hands out."""
    # Slow work queues on one thread, so that it cannot crowd out the checks, which are quick.
    slow = ThreadPoolExecutor(1)

    def slowly(job: Callable[..., Result], *arguments: object) -> Awaitable[Result]:
        return asyncio.wrap_future(slow.submit(job, *arguments))

    def endpoint(
        handle: Callable[[Bank, bytes, _Body], dict[str, Any]],
    ) -> Callable[[Request], Awaitable[Response]]:
        async def respond(request: Request) -> Response:
            raw = b""
            try:
                async for chunk in request.stream():
                    raw += chunk
                    if len(raw) > limits.REQUEST_BYTES:
                        return JSONResponse({"error": "The request is too large."}, 413, _HEADERS)
                body = _Body.model_validate_json(raw)
                reply = (
                    handle(bank, secret, body)
                    if handle is _check
                    else await slowly(handle, bank, secret, body)
                )
            except (ValidationError, ClientDisconnect):
                return JSONResponse({"error": "The request is malformed."}, 400, _HEADERS)
            except ProbbankError as error:
                return JSONResponse({"error": str(error)}, 400, _HEADERS)
            return JSONResponse(reply, headers=_HEADERS)

        return respond

    async def first_page(request: Request) -> Response:
        return HTMLResponse(await slowly(_first_page, bank), headers=_HEADERS)

    async def picture(request: Request) -> Response:
        name, cached_tag = request.path_params["problem"], request.headers.get("If-None-Match", "")
        return await slowly(_picture, bank, name, cached_tag)

    async def prepare() -> None:
        """One job at a time, so that a student never waits for more than one."""
        problems, _ = await slowly(bank.scan)
        for job in (job for problem in problems for job in preparations(problem, secret)):
            with suppress(ProbbankError):  # opening the problem says why
                await slowly(job)

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[None]:
        preparing = asyncio.create_task(prepare())
        yield
        preparing.cancel()

    handlers = {"question": _question, "check": _check, "hint": _hint, "solution": _solution}
    return Starlette(
        routes=[
            Route("/", first_page),
            Route("/picture/{problem}", picture),
            *(Route(f"/api/{name}", endpoint(handle), methods=["POST"]) for name, handle in handlers.items()),
            Mount("/static", StaticFiles(directory=pages.STATIC)),
        ],
        lifespan=lifespan,
    )
