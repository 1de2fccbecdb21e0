"""What a figure kind is given, and what it gives back."""

from __future__ import annotations

import base64
import hashlib
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Literal, NamedTuple

from probbank.units.dimension import ANGLE, FORCE, LENGTH, MOMENT, STRESS

MediaType = Literal["image/svg+xml", "image/png", "image/jpeg"]
_EXTENSIONS: dict[MediaType, str] = {"image/svg+xml": "svg", "image/png": "png", "image/jpeg": "jpg"}


class Value(NamedTuple):
    """One variant's quantity, ready to be a label."""

    symbol: str  # Unicode, with one `_` before the subscript: `σ_A`, `d_o`; empty for a formula
    si: float  # signed; for geometry and the direction of arrows
    shown: float  # the same in the display unit
    text: str  # signed, with its unit: `−3.5 kN·m`
    unit: str  # `kN·m`
    is_size: bool = False  # its symbol and text are already without the sign


class Axis(NamedTuple):
    """What runs along one axis of a plot."""

    symbol: str  # as in a Value
    unit: str = ""  # `kN·m`
    unit_size: float = 1  # in SI


Angle = Annotated[Value, ANGLE]
LineLoad = Annotated[Value, FORCE / LENGTH]
Length = Annotated[Value, LENGTH]
Force = Annotated[Value, FORCE]
Moment = Annotated[Value, MOMENT]
Stress = Annotated[Value, STRESS]


@dataclass(frozen=True)
class Figure:
    data: bytes
    alt: str  # plain text that does not give away an answer
    width: int  # CSS pixels
    height: int
    media_type: MediaType = "image/svg+xml"
    unplaced: tuple[str, ...] = ()  # labels that found no clear place
    is_authors: bool = False  # from a file, not drawn by us
    holds_authors: bool = False  # it stacks such a file with others

    @property
    def has_only_our_colours(self) -> bool:
        return not (self.is_authors or self.holds_authors)

    @cached_property
    def in_base64(self) -> bytes:
        return base64.b64encode(self.data)

    @cached_property
    def file_name(self) -> str:
        """Equal images get equal names."""
        return f"{hashlib.blake2b(self.data, digest_size=8).hexdigest()}.{_EXTENSIONS[self.media_type]}"
