// Marks one part by itself, from ranges worked out at export, as probbank/grading/marks.py does.
"use strict";
const marking = (() => {
  const read = quantityReader(JSON.parse(byId("data").textContent).table);

  function within(value, [low, high]) {
    const slack = 1e-12 * Math.max(Math.abs(low), Math.abs(high));
    return low - slack <= value && value <= high + slack;
  }

  const isIn = (part, value, range) => (part.direction ? [0, -1, 1] : [0]).some((turns) => within(value + turns * part.turn, range));
  const onKeysTurn = (part, value) => (part.turn ? value - part.turn * Math.round((value - part.value) / part.turn) : value);

  // These follow probbank/grading/diagnosis.py.
  function notice(part, { value, figures }) {
    if (within(-value, part.accept)) return say("WRONG_SIGN");
    if (within(onKeysTurn(part, value), part.accept)) return say("WHOLE_TURN");
    for (let power = -12; !within(0, part.accept) && power <= 12; power++) {
      if (within(value * 10 ** power, part.accept)) return say("WRONG_POWER");
    }
    return figures < 3 && part.rounded.includes(value) ? say("TOO_FEW_FIGURES") : say("NOT_RIGHT");
  }

  function likeliestMistakes(part, value, others) {
    const leadsTo = (mistake, other) => other.mistakes.find((each) => each.id === mistake.id)?.accept ?? other.accept;
    const explained = (mistake) => others.filter(([other, typed]) => isIn(other, typed, leadsTo(mistake, other))).length;
    const fitting = part.mistakes.filter((each) => isIn(part, value, each.accept));
    const best = Math.max(...fitting.map(explained));
    return fitting.filter((each) => explained(each) === best).sort((a, b) => b.credit - a.credit);
  }

  function jointFeedback(mistakes) {
    const texts = [...new Set(mistakes.map((each) => each.feedback))];
    return texts.length === 1 ? texts[0] : `${say("SEVERAL_SLIPS")} ${texts.join(` ${say("ANOTHER_SLIP")} `)}`;
  }

  // A reading, or the reason why there is none.
  function reading(part, text = "") {
    try {
      const found = read(text, part.unit, part.size);
      return part.direction ? { ...found, value: onKeysTurn(part, found.value) } : found;
    } catch (error) {
      if (error instanceof Unreadable) return error;
      throw error;
    }
  }

  // `answers` has texts by the parts' ids. A readable one also gives its `answer`: a number, or an option's position.
  function grade(parts, part, answers) {
    const text = (each) => (Object.hasOwn(answers, each.id) ? answers[each.id].trim() : "");
    if (!text(part)) return { status: "blank", credit: 0, feedback: say("BLANK") };
    if (part.options) {
      const answer = part.options.findIndex((each) => each.label === text(part));
      return { ...part.options[answer].grade, answer };
    }
    const own = reading(part, text(part));
    if (own instanceof Unreadable) return { status: "unreadable", credit: 0, feedback: own.message };
    const { value: answer, echo } = own;
    if (within(answer, part.accept)) return { status: "correct", credit: 1, feedback: say("CORRECT"), echo, answer };
    const others = parts.filter((other) => other !== part && other.accept)
      .map((other) => [other, reading(other, text(other)).value]).filter(([, typed]) => typed !== undefined);
    const mistakes = likeliestMistakes(part, answer, others);
    if (!mistakes.length) return { status: "incorrect", credit: 0, feedback: notice(part, own), echo, answer };
    return { status: "mistake", credit: mistakes[0].credit, feedback: jointFeedback(mistakes), mistake: mistakes[0].id, echo, answer };
  }

  return { grade, within, onKeysTurn, reading };
})();
