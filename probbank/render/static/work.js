// A student's work on one problem of a homework: the variant, the tries and the marks.
"use strict";
class Work {
  // Students keep their variants only while this stays as it is. It is FNV-1a, then mixed so that ids in sequence scatter.
  static positionFor(student, variants) {
    let hash = 0x811c9dc5;
    for (const byte of new TextEncoder().encode(`${variants[0].tag} ${student}`)) hash = Math.imul(hash ^ byte, 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    return ((hash ^ (hash >>> 16)) >>> 0) % variants.length;
  }

  // `stored` is as saved.js keeps it.
  constructor(variant, [closed, ...stored] = []) {
    this.variant = variant;
    this.closed = Boolean(closed);
    this.entries = variant.parts.map((part, position) => {
      const [tries, credit, answer, code] = stored[position] ?? [0, 0, ""];
      const text = part.options ? (Work.savedOption(part, credit, answer, code)?.label ?? "") : String(answer);
      const isLost = answer !== "" && !text && credit < 1; // so its try is given back
      return { part, tries: tries - isLost, credit, text, draft: text };
    });
    this.regrade();
  }

  // The option that was chosen, or undefined if a mended package no longer shows which it was.
  static savedOption({ options }, credit, position, code) {
    const inPlace = options[position];
    if (code) return inPlace?.code === code ? inPlace : options.find((each) => each.code === code);
    // With only a position, an option that has become the right one may be another than the student chose.
    return inPlace?.grade.credit > credit ? undefined : inPlace;
  }

  get points() {
    return this.entries.reduce((sum, { part }) => sum + part.points, 0);
  }

  get earned() {
    return this.entries.reduce((sum, { part, credit }) => sum + part.points * credit, 0);
  }

  // The parts that can still earn more.
  get open() {
    return this.entries.filter((entry) => entry.credit < 1 && this.mayCheck(entry));
  }

  get maySeeSolution() {
    if (data.solutions === "never") return false;
    return !this.open.length || (data.solutions === "after-each-attempt" && this.entries.every(({ tries }) => tries));
  }

  // With a try for every option, a choice could not be missed.
  triesLeft({ part, tries }) {
    if (!data.tries) return Infinity;
    return Math.max(0, Math.min(data.tries, part.options ? Math.max(1, part.options.length - 1) : Infinity) - tries);
  }

  mayCheck(entry) {
    return !this.closed && this.triesLeft(entry) > 0 && entry.grade.status !== "correct";
  }

  // Gives the reason if the draft is no try.
  check(entry) {
    const text = entry.draft.trim();
    const alone = marking.grade(this.variant.parts, entry.part, { [entry.part.id]: text });
    if (!(alone.status in MARKS)) return alone;
    if (alone.answer === entry.grade.answer) return { ...entry.grade, feedback: `${entry.grade.feedback} ${say("SAME_ANSWER")}` };
    Object.assign(entry, { text, tries: entry.tries + 1 });
    this.regrade();
    return null;
  }

  // All parts, since a later one may have been checked before the answer that it follows from.
  regrade() {
    const grades = gradeWithCarrying(this.variant, Object.fromEntries(this.entries.map(({ part, text }) => [part.id, text])));
    this.entries.forEach((entry, position) => {
      entry.grade = grades[position];
      entry.credit = Math.max(entry.credit, entry.grade.credit);
    });
  }
}
