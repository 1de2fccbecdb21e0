// The homework page: its problems, its summary, and when it reports to the LMS.
"use strict";
reporting(async () => {
  const problems = await Promise.all(data.problems.map(async ({ title, packed }) => ({ title, ...(await unpack(packed)) })));
  const { session, reason } = lms.connect();
  const stored = session && saved.read(session.saved);
  const works = problems.map(({ variants }) => {
    // Work that was begun stays, even if a new upload has more variants.
    const begun = variants.find(({ key }) => stored?.problems[key]);
    const position = session ? Work.positionFor(session.student, variants) : Math.floor(Math.random() * variants.length);
    return new Work(begun ?? variants[position], stored?.problems[begun?.key]);
  });
  const isRestored = stored && Object.keys(stored.problems).every((key) => works.some(({ variant }) => variant.key === key));
  let handedIn = Boolean(isRestored && stored.handedIn);
  let isSaved = true;
  let mayOverwrite = isRestored; // unreadable or outdated work is overwritten only once there is new work
  let current = 0; // past the last problem comes the summary
  let lastProblem = isRestored && Number.isInteger(stored.at) && works[stored.at] ? stored.at : 0;

  const sum = (name) => works.reduce((total, work) => total + work[name], 0);
  const percent = () => Number(((100 * sum("earned")) / sum("points")).toFixed(4));
  const rounded = (number) => Number(number.toFixed(2));
  const scoreText = (earned, points) => {
    const fields = { earned: rounded(earned), points: rounded(points) };
    return fields.points === 1 ? say("SCORE_OF_ONE", fields) : say("SCORE", fields);
  };
  const element = (tag, textContent, more) => Object.assign(document.createElement(tag), { textContent, ...more });
  const letter = (work, entry) => String.fromCharCode(97 + work.entries.indexOf(entry));
  const numbered = (position) => say("NUMBERED_TITLE", { position: position + 1, title: problems[position].title });
  const forms = () => [...byId("question").querySelectorAll("form")];
  const hasEnded = () => session?.isOpen === false;
  const mayCheck = (work, entry) => !hasEnded() && work.mayCheck(entry);

  // Reporting

  function save() {
    if (!session?.isOpen) return true;
    const isBegun = handedIn || works.some(({ entries }) => entries.some(({ tries }) => tries));
    mayOverwrite = true;
    isSaved = session.save({
      state: saved.write(works, handedIn, lastProblem),
      percent: data.graded && isBegun ? Math.max(session.percent, percent()) : null,
      isComplete: works.every(({ open }) => !open.length),
    });
    showNotes();
    byId("unsaved").hidden = isSaved;
    byId("unsaved").querySelector("p").textContent = isSaved ? "" : say("NOT_SAVED");
    return isSaved;
  }

  function showNotes() {
    const notes = [
      handedIn && isSaved && say("HANDED_IN"),
      !isRestored && say("STARTED_AFRESH"),
      data.graded ? session?.isForNoCredit && works.some(({ open }) => open.length) && say("NO_CREDIT") : say("NO_SCORE"),
    ];
    byId("banner").textContent = reason ?? notes.filter(Boolean).join(" ");
  }

  function announce(text) {
    byId("banner").textContent = text;
    refresh();
    byId("banner").focus();
  }

  // The session stays open until the work is safe, so that the student can save again.
  function end() {
    if (save()) announce(!session.finish() ? say("NOT_CLOSED") : handedIn ? say("HANDED_IN") : say("LEFT_FOR_NOW"));
    else refresh();
  }

  function endUnasked(text) {
    if (!session.isOpen) return;
    if (!isSaved) save();
    session.finish();
    announce(isSaved ? text : "");
  }

  function handIn() {
    handedIn = true;
    for (const work of works) work.closed = true;
  }

  // Showing

  function standing(work, entry) {
    const score = scoreText(entry.credit * entry.part.points, entry.part.points);
    if (entry.credit > entry.grade.credit + 1e-6) return [say("KEPT_POINTS", { score }), ...triesText(work, entry)];
    return [score, ...triesText(work, entry)];
  }

  function triesText(work, entry) {
    const count = work.closed ? 0 : work.triesLeft(entry);
    if (entry.credit === 1) return [];
    return [[say("NO_TRIES_LEFT"), say("ONE_TRY_LEFT")][count] ?? (count === Infinity ? say("ANY_TRIES") : say("TRIES_LEFT", { count }))];
  }

  function refreshPart(form, work, entry) {
    const isLocked = !mayCheck(work, entry);
    if (isLocked) entry.draft = entry.text;
    // Not `disabled`, where it can be helped: that would drop the keyboard's place.
    for (const input of form.querySelectorAll("input")) {
      if (input.type === "radio") Object.assign(input, { checked: input.value === entry.draft, disabled: isLocked && input.value !== entry.draft });
      else Object.assign(input, { value: entry.draft, readOnly: isLocked });
    }
    form.querySelector("button").setAttribute("aria-disabled", isLocked);
    setText(form.querySelector(".standing"), standing(work, entry).join(" · "));
    if (entry.text) showFeedback(form.querySelector(".feedback"), entry.grade);
  }

  function refreshProblem(work) {
    forms().forEach((form, position) => refreshPart(form, work, work.entries[position]));
    const costsTries = work.open.length > 0;
    const isOffered = work.maySeeSolution && !(costsTries && hasEnded());
    const isShown = byId("solution").hasChildNodes();
    byId("reveal").hidden = !isOffered || isShown;
    byId("reveal").textContent = costsTries ? say("GIVE_UP_TRIES") : say("SHOW_SOLUTION");
    const waiting = { "after-last-attempt": say("SOLUTION_AT_THE_END"), "after-each-attempt": say("SOLUTION_AFTER_A_TRY") };
    byId("solution-rule").textContent = work.maySeeSolution ? "" : (waiting[data.solutions] ?? "");
    byId("hint").hidden = isShown || (session && data.graded) || byId("hints").children.length === work.variant.hints.length;
  }

  function refreshSummary() {
    byId("summary").querySelector("tbody").replaceChildren(...works.map((work, position) => {
      const row = element("tr");
      const open = work.open.map((entry) => letter(work, entry));
      const points = say("POINTS_EARNED", { earned: rounded(work.earned), points: rounded(work.points) });
      row.append(element("th", numbered(position), { scope: "row" }), element("td", open.join(", ") || "–"), element("td", points));
      return row;
    }));
    byId("summary").querySelector("tfoot td").textContent = `${byId("total").textContent} (${rounded(percent())}%)`;
    byId("higher").textContent = data.graded && session?.percent > percent() + 0.01 ? say("HIGHER_SCORE_STAYS", { percent: rounded(session.percent) }) : "";
    byId("unchecked").replaceChildren(...works.flatMap((work, position) => work.open
      .filter(({ draft, text }) => draft.trim() && draft.trim() !== text)
      .map((entry) => element("li", say("TYPED_NOT_CHECKED", { letter: letter(work, entry), position: position + 1 })))));
    const isDone = works.every(({ open }) => !open.length);
    byId("ending").hidden = hasEnded() || handedIn;
    byId("remaining").textContent = isDone ? say("NOTHING_OPEN") : session ? say("TRIES_REMAIN") : "";
    byId("hand-in").classList.toggle("primary", isDone);
    byId("leave").hidden = isDone || !session;
  }

  function refresh() {
    setText(byId("total"), say("TOTAL", { score: scoreText(sum("earned"), sum("points")) }));
    tabs.forEach((tab, position) => tab.setAttribute("aria-current", position === current));
    works.forEach(({ earned, points, open }, position) => {
      tabs[position].className = open.length ? "" : earned === points ? "done" : "spent";
      tabs[position].title = say("PROBLEM_TAB", { position: position + 1, score: scoreText(earned, points) });
      tabs[position].setAttribute("aria-label", tabs[position].title);
    });
    if (works[current]) refreshProblem(works[current]);
    else refreshSummary();
  }

  function show(position) {
    current = position;
    const work = works[position];
    byId("problem").hidden = !work;
    byId("summary").hidden = Boolean(work);
    if (work) {
      byId("instructions").hidden = position > 0;
      byId("problem").querySelector("h1").textContent = numbered(position);
      byId("about").textContent = say("VARIANT", work.variant);
      fill(byId("question"), { html: work.variant.question, images: problems[position].images });
      for (const form of forms()) form.append(element("p", "", { className: "standing quiet", ariaLive: "polite" }));
      byId("hints").innerHTML = byId("solution").innerHTML = "";
      byId("onward").textContent = works[position + 1] ? say("NEXT_PROBLEM") : say("TO_THE_SUMMARY");
    }
    refresh();
  }

  function goTo(position) {
    show(position);
    if (works[position] && position !== lastProblem) {
      lastProblem = position;
      if (mayOverwrite) save();
    }
    scrollTo(0, 0);
    byId(works[position] ? "problem" : "summary").querySelector("h1").focus();
  }

  // What the student does

  function entryOf(form) {
    const entry = works[current].entries[forms().indexOf(form)];
    entry.draft = form.elements.answer.value;
    return entry;
  }

  function check(event) {
    event.preventDefault();
    const [work, entry] = [works[current], entryOf(event.target)];
    if (!mayCheck(work, entry)) return;
    const refusal = work.check(entry);
    if (refusal) return showFeedback(event.target.querySelector(".feedback"), { ...refusal, feedback: `${refusal.feedback} ${say("NO_TRY_USED")}` });
    save();
    refresh();
  }

  function showHint() {
    fill(byId("hints").appendChild(element("li")), { html: works[current].variant.hints[byId("hints").children.length - 1] });
    refresh();
    if (byId("hint").hidden) byId("onward").focus();
  }

  function showSolution() {
    const work = works[current];
    if (!work.closed) {
      work.closed = true;
      save();
    }
    fill(byId("solution"), { html: work.variant.solution, images: problems[current].images });
    refresh();
    byId("solution").focus();
  }

  function drawAnother() {
    const { variants } = problems[current];
    works[current] = new Work(variants[(variants.indexOf(works[current].variant) + 1) % variants.length]);
    handedIn = false;
    goTo(current);
  }

  function saveAgain() {
    if (hasEnded()) return;
    if (handedIn) end();
    else if (save()) announce(say("SAVED"));
  }

  const tabs = [...works.map((_, position) => element("button", position + 1, { type: "button" })), byId("to-summary")];
  byId("to-summary").before(...tabs.slice(0, -1));
  const on = (target, type, action) => target.addEventListener(type, reporting(action));
  tabs.forEach((tab, position) => on(tab, "click", () => goTo(position)));
  on(byId("question"), "input", (event) => entryOf(event.target.form));
  on(byId("question"), "submit", check);
  on(byId("hint"), "click", showHint);
  on(byId("reveal"), "click", showSolution);
  on(byId("onward"), "click", () => goTo(current + 1));
  on(byId("another"), "click", drawAnother);
  on(byId("unsaved").querySelector("button"), "click", saveAgain);
  on(byId("leave"), "click", end);
  on(byId("hand-in"), "click", () => {
    handIn();
    if (session) end();
    else announce(reason);
  });
  byId("another").hidden = Boolean(session);
  if (handedIn) handIn();
  showNotes();
  show(lastProblem);
  if (!session) return;

  on(window, "pagehide", () => endUnasked(say("LEFT_FOR_NOW")));
  if (mayOverwrite) save();
  try {
    // An LMS gives each tab its own copy of the score, so an older tab could overwrite a newer one's.
    const otherTabs = new BroadcastChannel(`probbank ${works[0].variant.tag} ${session.student}`);
    on(otherTabs, "message", () => endUnasked(say("OPEN_ELSEWHERE")));
    otherTabs.postMessage("opened");
  } catch {
    // A browser may refuse this to a frame from another site.
  }
})();
