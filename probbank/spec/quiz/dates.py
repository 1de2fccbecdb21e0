"""When a quiz opens and closes."""

from __future__ import annotations

import re
from datetime import UTC, datetime, timedelta
from importlib import resources
from typing import NamedTuple
from zoneinfo import ZoneInfo

from probbank.errors import ErrorList, ProbbankError, shorten, suggest
from probbank.spec.quiz.schema import Dated
from probbank.spec.yaml_file import Document, KeyPath
from probbank.text.dates import in_words

_DATE = re.compile(r"(2[01]\d\d-\d\d-\d\d)(?:[ T]+(\d\d?):(\d\d(?::\d\d)?) ?(Z|[-+]\d\d:\d\d)?)?", re.ASCII)
_USUAL_TIMES = {"opens": ("0", "00"), "closes": ("23", "59")}
_NAME_A_ZONE = "Name a region and city, as in timezone: America/Chicago"
_WESTMOST, _EASTMOST = timedelta(hours=-12), timedelta(hours=14)


class Dates(NamedTuple):
    opens: datetime | None = None
    closes: datetime | None = None


def read_zone(name: str | None, document: Document, warnings: list[ProbbankError]) -> ZoneInfo | None:
    """The zone from the tzdata package. The system's own rules may be older, and move a deadline by an hour."""
    if name is None:
        return None
    database, where = resources.files("tzdata"), document.at("timezone")
    # An abbreviation such as EST may be known, but it has no summer time.
    known = sorted(
        each for each in (database / "zones").read_text("ascii").split() if "/" in each or each == "UTC"
    )
    if name not in known:
        nearest = suggest(name, [each for each in known if not each.startswith("Etc/")])
        is_misspelt = nearest.startswith("Did you") and not re.search("[0-9]", name)
        raise ProbbankError(
            f"'{shorten(name)}' is not a time zone's name.", nearest if is_misspelt else _NAME_A_ZONE, where
        )
    if fixed := re.fullmatch("Etc/GMT([-+])([1-9][0-9]?)", name):
        side = "behind" if fixed[1] == "+" else "ahead of"
        warnings.append(
            ProbbankError(
                f"{name} is {fixed[2]} hour(s) {side} UTC: these names have the opposite of the usual sign, and no summer time.",
                _NAME_A_ZONE,
                where,
            )
        )
    with (database / "zoneinfo" / name).open("rb") as file:
        return ZoneInfo.from_file(file, key=name)


def read_dates(
    spec: Dated,
    zone: ZoneInfo | None,
    usual: Dates,
    document: Document,
    keys: KeyPath,
    warnings: list[ProbbankError],
) -> Dates:
    """The dates of `spec`, which stands at `keys`. One that it leaves out is taken from `usual`."""
    errors, own = ErrorList(), {}
    for key in Dates._fields:
        if (text := getattr(spec, key)) is not None:
            with errors.at(document.at(*keys, key)):
                own[key] = moment = _moment(text, key, zone)
                if doubt := _doubtful_offset(text, moment, zone):
                    warnings.append(
                        ProbbankError(
                            f"'{text}' is read as {in_words(moment)}, but {doubt}.",
                            "For a window of time, give opens: and closes: one time each. For local time, set timezone: and leave the offset out.",
                            document.at(*keys, key),
                        )
                    )
    errors.raise_any()
    dates = usual._replace(**own)
    if dates.opens and dates.closes and dates.closes <= dates.opens:
        opens, closes = (
            f"{each.astimezone(zone or UTC):%Y-%m-%d %H:%M}" for each in (dates.opens, dates.closes)
        )
        raise ProbbankError(
            f"This quiz would open at {opens} and close at {closes}.",
            "Make closes: later than opens:.",
            document.at(*keys, list(own)[-1]),
        )
    return dates


def _doubtful_offset(text: str, moment: datetime, zone: ZoneInfo | None) -> str:
    """Why the date's own offset may be a slip, as in 08:00-10:00 for a window of time. Empty if it is sound."""
    offset = moment.utcoffset() or timedelta()
    if not _WESTMOST <= offset <= _EASTMOST or offset % timedelta(minutes=15):
        return "no place has that offset"
    if zone and "Z" not in text and (local := moment.astimezone(zone)).utcoffset() != offset:
        return f"in {zone.key} that is {in_words(local)}"
    return ""


def _moment(text: str, key: str, zone: ZoneInfo | None) -> datetime:
    unreadable = ProbbankError(
        f"Cannot read '{shorten(text)}' as a date.",
        "Write year-month-day and the 24-hour time, as in 2027-02-08 23:59.",
    )
    if not (match := _DATE.fullmatch(text.strip())):
        raise unreadable
    day, hour, minutes, offset = match.groups()
    if hour is None:
        hour, minutes = _USUAL_TIMES[key]
    try:
        moment = datetime.fromisoformat(f"{day}T{hour:0>2}:{minutes}{offset or ''}")
    except ValueError:
        raise unreadable from None
    if offset:
        return moment
    if not zone:
        raise ProbbankError("A date needs a time zone, and this file has none.", _NAME_A_ZONE)
    first, second = (moment.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1))
    if first != second:
        raise ProbbankError(
            f"{text} comes {'twice' if first < second else 'never'} in {zone.key}: the clocks change then.",
            "Choose another time.",
        )
    return moment.replace(tzinfo=zone)
