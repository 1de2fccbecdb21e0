"""One PDF, set in chunks while its papers are still being made, and joined at the end."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from concurrent.futures import Future
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from probbank.files.typesetter import Typesetter

# Typst's memory grows with its input. At these sizes in characters of JSON, it takes about 350 MB.
_CHUNK = {"papers": 700_000, "key": 250_000, "solutions": 600_000}
_BEYOND_OUR_FONTS = re.compile("[\u0530-\u1dff\u2e80-\U0010ffff]")


class Document:
    def __init__(self, name: str, count: int, shared: Mapping[str, Any], typst: Typesetter) -> None:
        """`count` papers will be added. `shared` is the rest of what sheets.typ reads."""
        self.name, self.needs_other_fonts = name, False
        self._left, self._shared, self._typst = count, shared, typst
        self._waiting: list[str] = []  # as JSON
        self._chunks: dict[Path, Future[None]] = {}

    def add(self, paper: dict[str, Any]) -> None:
        self._waiting.append(json.dumps(paper, ensure_ascii=False, check_circular=False))
        self._left -= 1
        size = sum(map(len, self._waiting))
        # The next paper will be about as long as these.
        if not self._left or size * (1 + 1 / len(self._waiting)) > _CHUNK[self._shared["kind"]]:
            self._start()

    def save(self, target: Path) -> None:
        first, *others = self._chunks
        self._chunks[first].result()
        if not others:
            first.rename(target)
            return
        import pikepdf  # small jobs do not need it

        with ExitStack() as stack:
            whole = stack.enter_context(pikepdf.open(first))
            count = len(whole.pages)
            for path in others:
                self._chunks[path].result()
                if self._shared["kind"] == "papers" and count % 2:  # so that the next one starts a sheet
                    box = pikepdf.Rectangle(whole.pages[0].mediabox)
                    whole.add_blank_page(page_size=(box.width, box.height))
                    count += 1
                pages = stack.enter_context(pikepdf.open(path)).pages
                whole.pages.extend(pages)
                count += len(pages)
            whole.save(target, deterministic_id=True)

    def _start(self) -> None:
        is_whole = not self._left and not self._chunks
        shared = json.dumps(
            {**self._shared, "first": not self._chunks, "whole": is_whole}, ensure_ascii=False
        )
        text, stem = f"[{','.join([shared, *self._waiting])}]", f"{id(self)}-{len(self._chunks)}"
        (self._typst.folder / f"{stem}.json").write_text(text, encoding="utf-8")
        needs_fonts = bool(_BEYOND_OUR_FONTS.search(text))
        self._chunks[self._typst.folder / f"{stem}.pdf"] = self._typst.start(
            "sheets.typ",
            f"{stem}.pdf",
            (f"Cannot typeset {self.name}", "Check the TeX and the images in the problems."),
            sys_inputs={"data": f"{stem}.json"},
            ignore_system_fonts=not needs_fonts,
            pdf_tags=is_whole,  # the tags for screen readers do not survive joining
        )
        self.needs_other_fonts |= needs_fonts
        self._waiting = []
