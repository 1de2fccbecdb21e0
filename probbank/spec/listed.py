"""What a list shows of a problem. Of a bundled one, it is read from the head of its file alone."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

from probbank.spec.yaml_file import parse_yaml
from probbank.units import SYSTEMS, System

_HEAD = re.compile(r"^(?:id|title|topics|level|minutes):.*\n", re.MULTILINE)


class Listed(NamedTuple):
    id: str
    title: str
    topics: tuple[str, ...]
    systems: tuple[System, ...]
    level: int | None
    minutes: int | None

    def as_json(self) -> dict[str, object]:
        listed = {
            "id": self.id,
            "title": self.title,
            "topics": list(self.topics),
            "units": list(self.systems),
        }
        estimates = {"level": self.level, "minutes": self.minutes}
        return {**listed, **{key: value for key, value in estimates.items() if value}}


def listed_from(bundled: Path) -> Listed:
    """A test holds this equal to what loading the whole spec gives."""
    head = parse_yaml(bundled, "".join(_HEAD.findall(bundled.read_text(encoding="utf-8"))), is_ours=True).data
    return Listed(
        head["id"], head["title"], tuple(head["topics"]), SYSTEMS, int(head["level"]), int(head["minutes"])
    )
