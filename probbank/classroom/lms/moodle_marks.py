"""What each question earned in Moodle, whose Responses download has only each attempt's total."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from probbank.classroom.lms.answers import Answered
from probbank.classroom.lms.attempts import QuestionMark, Regraded, Regrader
from probbank.classroom.lms.download import DecimalMark
from probbank.classroom.lms.lms_rules import ANY, FULL, Credit, moodle_credit, weighted
from probbank.classroom.lms.moodle_columns import TICK_BOTH
from probbank.classroom.lms.moodle_doubts import ASK_FOR_GRADES, Doubts
from probbank.classroom.lms.moodle_grades import GradesReport
from probbank.classroom.lms.policy import is_same
from probbank.classroom.lms.slot_marks import (
    UNKNOWN,
    SlotMarks,
    Total,
    find_slot_marks,
    fit_the_totals,
    has_every_slot,
    unrounded,
)
from probbank.errors import Location, ProbbankError

_LANGUAGES: tuple[DecimalMark, ...] = (".", ",")
_STEPS_OF_MARKS = (1, 0.5, 0.25, 0.1)


class MoodleRegrader(Regrader):
    def regrade(
        self, given: Sequence[float], grades: GradesReport | None, is_trusted: bool = False
    ) -> tuple[list[Regraded], str]:
        """The attempts, and a sentence on where the slots' marks came from.

        `given` are from --slot-marks. With `is_trusted` they stand even if most totals differ from them.
        """
        self._grades, self._known_credits = grades, dict[tuple[Answered, str], list[Credit]]()
        self._set_aside_strays()
        totals = {each: total for each in self._finished if (total := self._total(each))}
        self._check_for_responses(list(totals.values()))
        self._slots = self._slot_marks(given, list(totals.values()), is_trusted)
        fitting = (
            [each.languages(self._slots.marks) for each in totals.values()] if self._slots.is_known else []
        )
        votes = Counter([self._download.decimal_mark, *(each[0] for each in fitting if len(each) == 1)])
        self._usual_language = votes.most_common(1)[0][0]
        is_complete = has_every_slot(self._slots.marks, list(totals.values()))
        doubts = Doubts(self._slots, is_complete, self._usual_language, self._is_reweighted, self._warn)
        for attempt in self._finished:
            self._regrade(attempt, total := totals.get(attempt), bool(given or grades))
            if total and not (attempt.faults or grades):
                doubts.check(attempt, total)
        source = (
            "The points are the quiz file's."
            if self._is_reweighted
            else f"The slots' marks {self._slots.how}."
        )
        return self._attempts, source

    def _set_aside_strays(self) -> None:
        """A question from elsewhere in a slot that gave others one of ours may be one of ours, edited."""
        ours = {each.item.position for attempt in self._finished for each in attempt.answers if each.match}
        for attempt in () if self._grades else self._finished:
            for each in attempt.answers:
                if each.is_from_elsewhere and each.item.position in ours:
                    each.fault = ProbbankError(
                        f"Question {each.item.position} is not from probbank in this attempt, though it is in others.",
                        ASK_FOR_GRADES,
                        attempt.sitting.where,
                    )
                    attempt.faults.append(each.fault)

    def _credits(self, answered: Answered, language: DecimalMark) -> list[Credit]:
        """Each part's credit by Moodle's rules. Nothing is known of a question from elsewhere, or one that was not read."""
        key = answered, language if "," in answered.item.response else "."
        if key not in self._known_credits:
            known = [moodle_credit(asked, text, language) for asked, text in answered.entries()]
            self._known_credits[key] = known or [ANY] * len(_weights(answered))
        return self._known_credits[key]

    def _total(self, attempt: Regraded) -> Total | None:
        """None if a question could not be read."""
        maximum, answers = attempt.sitting.maximum, attempt.answers
        if not (maximum and answers) or any(each.fault for each in answers):
            return None
        return Total(
            attempt.held / maximum,
            self._download.rounding / maximum,
            tuple(each.points for each in answers),
            {
                language: tuple(weighted(self._credits(each, language), _weights(each)) for each in answers)
                for language in _LANGUAGES
            },
        )

    def _check_for_responses(self, totals: Sequence[Total]) -> None:
        """In another language than English, the headings do not tell right answers from responses."""
        if (
            len(totals) > 2
            and all(set(each.credits["."]) == {FULL} for each in totals)
            and 2 * sum(each.share < 0.99 for each in totals) > len(totals)
            and not self._download.are_responses_headed
        ):
            raise ProbbankError(
                "This download has right answers in place of responses.",
                TICK_BOTH,
                Location(self._download.path),
            )

    def _slot_marks(self, given: Sequence[float], totals: Sequence[Total], is_trusted: bool) -> SlotMarks:
        if not self._finished:
            return SlotMarks(tuple(given) or None, True, "are not needed")
        download, first = self._download, self._finished[0]
        if given and len(given) != len(first.answers):
            raise ProbbankError(
                f"--slot-marks has {len(given)} marks, but this quiz has {len(first.answers)} slots.",
                "Give one for each, in Moodle's order, and count the questions that are not from probbank.",
                Location(download.path),
            )
        if self._grades:
            points = given or max(
                (each.points for each in totals), key=sum, default=[0.0] * len(first.answers)
            )
            marks = unrounded(
                self._grades.slot_marks, first.sitting.maximum or 0.0, self._grades.rounding, points
            )
            return SlotMarks(marks, True, f"are from {self._grades.path}")
        if given:
            return SlotMarks(
                tuple(given), is_trusted or fit_the_totals(given, totals), "are from --slot-marks"
            )
        if any(each.is_from_elsewhere for attempt in self._finished for each in attempt.answers):
            return UNKNOWN
        found = find_slot_marks(totals)
        if found.is_confirmed or not totals:
            return found
        # A backup sets the quiz's maximum itself, so another maximum shows that the quiz was edited.
        is_backup = any(
            each.match and each.match.posed.place.record.format == "moodle-backup" for each in first.answers
        )
        return (
            UNKNOWN
            if is_backup and not is_same(sum(totals[0].points), first.sitting.maximum or 0.0)
            else found
        )

    def _regrade(self, attempt: Regraded, total: Total | None, are_in_points: bool) -> None:
        attempt.maximum = attempt.sitting.maximum or 0.0
        worths = list(self._slots.marks or (each.points for each in attempt.answers))
        if self._slots.marks and not are_in_points:
            worths = [attempt.maximum * each / sum(worths) for each in worths]
        if self._grades:
            languages, marks = self._from_grades(attempt, worths, self._grades)
            slack = self._download.rounding + self._grades.rounding * len(marks)
        else:
            languages, marks = self._from_total(attempt, worths, total)
            slack = self._download.rounding
        self._grade(attempt, languages)
        self._add_up(attempt, marks, slack)
        if not total:  # so its faults say why, and nothing is known of a teacher's changes
            attempt.held, attempt.beside = attempt.sitting.mark or 0.0, 0.0

    def _from_grades(
        self, attempt: Regraded, worths: Sequence[float], grades: GradesReport
    ) -> tuple[list[DecimalMark], list[QuestionMark]]:
        """The languages that fit the most slots' marks, and the marks by the likeliest of them."""
        scale = attempt.maximum / (sum(worths) or 1.0)

        def mark(answered: Answered, worth: float, language: DecimalMark) -> QuestionMark:
            earned, weights, credits = (
                answered.item.earned or 0.0,
                _weights(answered),
                self._credits(answered, language),
            )
            held, possible = earned / (scale * worth) if scale * worth else 0.0, weighted(credits, weights)
            # The report rescales and rounds. Teachers give round marks, so the roundest that fits is taken.
            marks = (worth, *(round(held * worth / step) * step for step in _STEPS_OF_MARKS))
            fitting = (
                each / worth for each in marks if worth and abs(scale * each - earned) <= grades.rounding
            )
            held = next(fitting, held)
            fraction = possible.fraction_nearest(held)
            is_by_rules = abs(scale * worth * (held - possible.at(fraction))) <= grades.rounding
            by_rules = [each.at(fraction) for each in credits]
            return QuestionMark(answered, worth, weights, by_rules, None if is_by_rules else held)

        marks = {
            language: [
                mark(each, worth, language) for each, worth in zip(attempt.answers, worths, strict=True)
            ]
            for language in _LANGUAGES
        }
        by_hand = {
            language: sum(each.set_by_hand is not None for each in own) for language, own in marks.items()
        }
        languages = [each for each in _LANGUAGES if by_hand[each] == min(by_hand.values())]
        return languages, marks[self._likeliest(languages)]

    def _from_total(
        self, attempt: Regraded, worths: Sequence[float], total: Total | None
    ) -> tuple[list[DecimalMark], list[QuestionMark]]:
        """The languages that give Moodle's total, and the marks that come nearest to it by the likeliest of them."""
        languages = total.languages(worths) if total else []
        language = self._likeliest(languages)
        fraction = weighted(total.credits[language], worths).fraction_nearest(total.share) if total else 0.0
        marks = [
            QuestionMark(
                each, worth, _weights(each), [own.at(fraction) for own in self._credits(each, language)]
            )
            for each, worth in zip(attempt.answers, worths, strict=True)
        ]
        return languages, marks

    def _likeliest(self, languages: Sequence[DecimalMark]) -> DecimalMark:
        return languages[0] if len(languages) == 1 else self._usual_language


def _weights(answered: Answered) -> list[float]:
    """Each part's share of its question."""
    return [each.part.points / answered.points for each in answered.match.parts] if answered.match else [1.0]
