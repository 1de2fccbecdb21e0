"""The data of a self-contained page, for render/static/packed.js and marking.js to read."""

from __future__ import annotations

import base64
import json
import zlib
from functools import lru_cache
from typing import Any

from probbank.figures.model import Figure
from probbank.grading.diagnosis import rounded_too_far
from probbank.grading.marks import grade_choice
from probbank.grading.typed import unit_data
from probbank.model.question import ChoicePart, NumberPart, Part
from probbank.render.pages import Images
from probbank.text.plain import directed_text, plain_text

# A problem's variants share their units and most of their feedback.
_unit_data, _feedback = lru_cache(unit_data), lru_cache(directed_text)


class Pack:
    """One problem's variants, compressed as they come. They differ in little but their numbers."""

    def __init__(self) -> None:
        self.shared = Images()  # for the page to keep
        self._drawings: dict[str, str] = {}
        self._compressor = zlib.compressobj()
        self._compressed = [self._compressor.compress(b'{"variants":[')]
        self._separator = ""

    def image(self, figure: Figure) -> str:
        """Our drawings compress well as text. An author's file may serve several problems, so the page keeps it."""
        if figure.is_authors or figure.media_type != "image/svg+xml":
            return self.shared(figure)
        self._drawings[figure.file_name] = figure.data.decode()
        return figure.file_name

    def add(self, variant: dict[str, Any]) -> None:
        self._write(self._separator + json.dumps(variant))
        self._separator = ","

    def finish(self) -> str:
        drawings = {name: svg for name, svg in self._drawings.items() if name not in self.shared}
        self._write(f'],"drawings":{json.dumps(drawings)}}}')
        return base64.b64encode(b"".join([*self._compressed, self._compressor.flush()])).decode()

    def _write(self, text: str) -> None:
        self._compressed.append(self._compressor.compress(text.encode()))


def part_data(part: Part) -> dict[str, Any]:
    match part:
        case ChoicePart():
            options = [
                {"label": plain_text(each.label), "grade": grade_choice(part, each).as_json()}
                for each in part.options
            ]
            return {"id": part.id, "options": options}
        case NumberPart():
            return {
                "id": part.id,
                "value": part.value,
                "unit": _unit_data(part.unit),
                "accept": part.accept,
                "mistakes": [
                    {
                        "id": each.id,
                        "accept": each.accept,
                        "credit": each.credit,
                        "feedback": _feedback(each.feedback),
                    }
                    for each in part.mistakes
                ],
                "turn": part.turn,
                "direction": part.is_direction,
                "size": part.asks_for_size,
                "rounded": rounded_too_far(part),
            }
