"""What a wrong number says about how it was reached. render/static/marking.js follows the same rules."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from probbank.grading.typed import Reading
from probbank.model.question import Html, Mistake, NumberPart, Question
from probbank.text import wording

_NEAR_MISS = 0.05


def likeliest_mistakes(question: Question, part: NumberPart, numbers: Mapping[str, float]) -> list[Mistake]:
    """Of those that give this answer, the ones that best explain the student's other numbers. Most credit first."""
    others = [each for each in question.number_parts if each.id in numbers and each is not part]

    def explained(mistake: Mistake) -> int:
        return sum(
            other.is_in(
                numbers[other.id],
                next(
                    (each.accept for each in other.mistakes if each.id == mistake.id and each.accept),
                    other.accept,
                ),
            )
            for other in others
        )

    fitting = part.mistakes_at(numbers[part.id])
    best = max(map(explained, fitting), default=0)
    return sorted((each for each in fitting if explained(each) == best), key=lambda each: -each.credit)


def joint_feedback(mistakes: Sequence[Mistake]) -> Html:
    texts = list(dict.fromkeys(each.feedback for each in mistakes))
    return (
        texts[0] if len(texts) == 1 else f"{wording.SEVERAL_SLIPS} " + f" {wording.ANOTHER_SLIP} ".join(texts)
    )


def has_wrong_sign(part: NumberPart, value: float) -> bool:
    return -value in part.accept


def has_wrong_power(part: NumberPart, value: float) -> bool:
    """Whether it is the key times a power of ten. Any number shrinks into a range that holds zero."""
    return 0 not in part.accept and any(value * 10.0**power in part.accept for power in range(-12, 13))


def rounded_too_far(part: NumberPart) -> list[float]:
    shortened = (float(f"{part.value:.{figures}g}") for figures in (1, 2))
    return [value for value in shortened if abs(value - part.value) < _NEAR_MISS * abs(part.value)]


def notice(part: NumberPart, reading: Reading) -> str | None:
    """For a number that is neither the key nor a listed mistake."""
    if has_wrong_sign(part, reading.value):
        return wording.WRONG_SIGN
    if part.on_keys_turn(reading.value) in part.accept:
        return wording.WHOLE_TURN
    if has_wrong_power(part, reading.value):
        return wording.WRONG_POWER
    return wording.TOO_FEW_FIGURES if reading.figures < 3 and reading.value in rounded_too_far(part) else None
