// The text in cmi.suspend_data. Later releases must go on reading format 1, so it only gains optional keys.
//   {"format": 1, "handedIn": false, "problems": {KEY: [closed, [tries, credit, answer, code], ...]}, "at": 2}
// KEY names a variant and its parts. A problem that was not begun is left out. An answer is as typed, or an option's position.
// Only a choice has a `code`, which finds its option in any order; release 1.1 wrote none. `at` is the problem that was open.
// probbank/export/scorm refuses a quiz whose state might not fit, so keep the sizes there in step.
"use strict";
const saved = (() => {
  const ROOM = 4096 - 1; // lms.js may add a space
  // An LMS may count bytes, or keep only ASCII.
  const inAscii = (value) => JSON.stringify(value).replace(/[^ -~]|[<>&]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const isEntry = (entry) => Array.isArray(entry) && Number.isInteger(entry[0]) && entry[1] >= 0 && entry[1] <= 1 && ["string", "number"].includes(typeof entry[2]);
  const isProblem = (problem) => Array.isArray(problem) && problem.slice(1).every(isEntry);

  // The same number in the unit shown, in at most 15 characters.
  function shortened(part, text) {
    const { value } = marking.reading(part, text);
    // A small bare number would be read as a plain strain.
    const scale = part.unit.name === "ppm" && Math.abs(value) < data.table.smallestInMicrostrain ? 1e-6 : 1;
    const number = Number((value * scale).toPrecision(8));
    return String(number).length > 15 ? number.toExponential() : String(number);
  }

  return {
    // Null if the text cannot be read.
    read(text) {
      try {
        const state = text.trim() ? JSON.parse(text) : { format: 1, problems: {} };
        return state.format === 1 && Object.values(state.problems).every(isProblem) ? state : null;
      } catch {
        return null;
      }
    },
    write(problems, handedIn, at) {
      const state = { format: 1, handedIn, problems: {} };
      const typed = [];
      for (const { variant, closed, entries } of problems.filter((each) => each.entries.some(({ tries }) => tries))) {
        state.problems[variant.key] = [Number(closed), ...entries.map(({ part, tries, credit, text }) => {
          const answer = part.options && text ? part.options.findIndex((each) => each.label === text) : text;
          const entry = [Math.min(tries, 9999), Number(credit.toFixed(6)), answer];
          if (text && part.options) entry.push(part.options[answer].code);
          else if (text) typed.push({ part, entry });
          return entry;
        })];
      }
      typed.sort((a, b) => inAscii(b.entry[2]).length - inAscii(a.entry[2]).length);
      for (const { part, entry } of typed) if (inAscii(state).length > ROOM) entry[2] = shortened(part, entry[2]);
      return inAscii(at && inAscii({ ...state, at }).length <= ROOM ? { ...state, at } : state);
    },
  };
})();
