"""Quizzes packed as a .mbz file."""

from __future__ import annotations

import gzip
import io
import tarfile
from collections.abc import Iterable, Sequence

from lxml import etree

from probbank.export.moodle.backup.quiz import Activity
from probbank.export.moodle.backup.records import HTML, RELEASE, TIME, VERSION, document, empty, fill, record
from probbank.export.moodle.names import without_tags
from probbank.export.xml import DECLARATION, add
from probbank.model.assignment import Bundle

# The ids of the system's context, the course and its context. Other records count on from here.
_SYSTEM, _COURSE, _COURSE_CONTEXT, FIRST_ID = 1, 2, 3, 4


def pack(bundle: Bundle, activities: Sequence[Activity]) -> bytes:
    """As tar.gz, in which similar figures compress together. A zip is twice the size."""
    categories = [category for each in activities for category in each.bank]
    files = {
        "moodle_backup.xml": _information(bundle, activities),
        "questions.xml": _list("question_categories", (each.xml for each in categories)),
        "files.xml": _list("files", (each.files for each in categories)),
        "roles.xml": empty("roles_definition"),
        "groups.xml": empty("groups"),
        "outcomes.xml": empty("outcomes_definition"),
        "scales.xml": empty("scales_definition"),
        **(_course(bundle, activities) if bundle.is_course else {}),
    }
    for activity in activities:
        files |= {f"{activity.directory}/{name}": data for name, data in activity.documents.items()}
    for category in categories:
        files |= category.contents
    packed = io.BytesIO()
    with (
        gzip.GzipFile(fileobj=packed, mode="wb", mtime=0) as stream,
        tarfile.open(fileobj=stream, mode="w", format=tarfile.USTAR_FORMAT) as archive,
    ):
        for name, data in files.items():
            entry = tarfile.TarInfo(name)
            entry.size, entry.mtime = len(data), TIME
            archive.addfile(entry, io.BytesIO(data))
    return packed.getvalue()


def _list(tag: str, children: Iterable[bytes]) -> bytes:
    return b"".join([DECLARATION, f"<{tag}>".encode(), *children, f"</{tag}>\n".encode()])


def _information(bundle: Bundle, activities: Sequence[Activity]) -> bytes:
    root, title = etree.Element("moodle_backup"), without_tags(bundle.title)
    information = record(
        root,
        "information",
        name=f"{bundle.name}.mbz",
        moodle_version=VERSION,
        moodle_release=RELEASE,
        backup_version=VERSION,
        backup_release=RELEASE,
        backup_date=TIME,
        mnet_remoteusers=0,
        include_files=1,
        original_wwwroot="https://probbank.invalid",
        original_site_identifier_hash="probbank",
        original_course_id=_COURSE,
        original_course_fullname=title,
        original_course_shortname=bundle.name,
        original_course_startdate=0,  # any other would shift every date
        original_course_contextid=_COURSE_CONTEXT,
        original_system_contextid=_SYSTEM,
    )
    # An activity's backup restores only one quiz, but never offers to delete the course.
    kind = "course" if bundle.is_course else "activity"
    record(information, "details/detail", type=kind, format="moodle2", mode=10).set("backup_id", "probbank")
    contents, settings = add(information, "contents"), add(information, "settings")
    for name, value in (("activities", 1), ("users", 0), ("questionbank", 1)):
        record(settings, "setting", level="root", name=name, value=value)
    listed = add(contents, "activities")
    for each in activities:
        where = {"moduleid": each.module, "sectionid": each.section}
        record(listed, "activity", **where, modulename="quiz", title=each.title, directory=each.directory)
    if bundle.is_course:
        listed = add(contents, "sections")
        for each in activities:
            record(
                listed,
                "section",
                sectionid=each.section,
                title=each.section_title,
                directory=_section_directory(each),
            )
        record(contents, "course", courseid=_COURSE, title=title, directory="course")
    return document(root)


def _section_directory(activity: Activity) -> str:
    return f"sections/section_{activity.section}"


def _course(bundle: Bundle, activities: Sequence[Activity]) -> dict[str, bytes]:
    course = fill(
        etree.Element("course", id=str(_COURSE), contextid=str(_COURSE_CONTEXT)),
        shortname=bundle.name,
        fullname=without_tags(bundle.title),
        idnumber="",
        summary="",
        summaryformat=HTML,
        format="topics",
        startdate=0,
    )
    files = {"course/course.xml": document(course), "course/roles.xml": empty("roles")}
    for each in activities:
        section = fill(
            etree.Element("section", id=str(each.section)),
            number=each.position,
            name=each.section_title,
            summary="",
            summaryformat=HTML,
            sequence=each.module,
            visible=1,
        )
        files[f"{_section_directory(each)}/section.xml"] = document(section)
    return files
