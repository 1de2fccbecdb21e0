import zoneinfo
from importlib import resources

import pytest

from probbank.model.record import read_record
from tests.support import rod, run


@pytest.fixture
def export(write, tmp_path):
    def export(dates, status=0):
        write(rod(), "rod.yaml")
        quiz = write(f"format: 1\ntitle: Q\n{dates}\nproblems: [rod.yaml]", "q.yaml")
        return run("export", quiz, "--to", "moodle", "-n", 1, "--out", tmp_path, status=status)

    return export


def test_the_dates_are_repeated_in_words_and_the_record_has_the_close(export, tmp_path):
    result = export("timezone: America/Chicago\nopens: 2027-03-08 08:00\ncloses: 2027-03-15")
    assert (
        "'Q' opens on Monday 8 March 2027 at 08:00 (UTC-06:00) and closes on Monday 15 March 2027 at 23:59 (UTC-05:00)."
        in result.stdout
    )
    assert result.stderr == ""
    assert read_record(tmp_path / "q-moodle-record.json").closes.isoformat() == "2027-03-15T23:59:00-05:00"


def test_the_systems_own_zones_are_not_used(export, write, tmp_path):
    write((resources.files("tzdata") / "zoneinfo/Asia/Tokyo").read_bytes(), "zones/Europe/Lisbon")
    zoneinfo.reset_tzpath([str(tmp_path / "zones")])
    try:
        assert "23:59 (UTC+00:00)" in export("timezone: Europe/Lisbon\ncloses: 2027-02-08").stdout
    finally:
        zoneinfo.reset_tzpath()


@pytest.mark.parametrize(
    ("dates", "says"),
    [
        ("timezone: America/New_York\nopens: 2027-03-01 08:00-10:00", "that is Monday 1 March 2027 at 13:00"),
        ("timezone: Europe/Berlin\ncloses: 2027-07-01 12:00+01:00", "at 13:00 (UTC+02:00)"),
        ("\nopens: 2027-03-01 8:00-17:00", "no place has that offset"),
        ("\nopens: 2027-03-01 9:00-09:50", "no place has that offset"),
        ("\ntimezone: Etc/GMT+5\ncloses: 2027-03-01", "5 hour(s) behind UTC"),
        ("\ntimezone: Etc/GMT-10", "10 hour(s) ahead of UTC"),
    ],
)
def test_a_doubtful_offset_is_questioned_at_its_line(export, dates, says):
    said = export(dates).stderr
    assert "q.yaml:4:" in said
    assert says in said


@pytest.mark.parametrize(
    "dates",
    [
        "timezone: Europe/Berlin\ncloses: 2027-07-01 12:00+02:00",
        "timezone: Europe/Berlin\ncloses: 2027-07-01 12:00Z",
        "closes: 2027-07-01 12:00+05:45",
    ],
)
def test_a_sound_offset_is_not(export, dates):
    assert export(dates).stderr == ""


@pytest.mark.parametrize("zone", ["GMT+5", "UTC-3", "GMT"])
def test_an_offset_for_a_zone_is_not_answered_with_one_of_the_opposite_sign(export, zone):
    said = export(f"timezone: {zone}", status=1).stderr
    assert ("region and city" in said, "Etc/" in said) == (True, False)
