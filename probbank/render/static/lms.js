// A SCORM 1.2 session. `connect` gives none, but the reason, if there is no LMS or it does not answer.
// It writes no cmi.interactions: after one, Moodle cannot initialise a frame that is loaded again.
"use strict";
const lms = (() => {
  function apiAbove(frame) {
    for (; frame; frame = frame.parent === frame ? null : frame.parent) {
      try {
        if (frame.API) return frame.API;
      } catch {
        // A frame from another site hides its names.
      }
    }
    return null;
  }

  // The course may have opened this page, or a frame around it, in a new window.
  const findApi = () => apiAbove(window) ?? apiAbove(window.top.opener) ?? apiAbove(window.top.opener?.top.opener);

  // Moodle reports success for a commit that never left the device, so ask its server for this page's headers.
  function isMoodleOutOfReach() {
    if (!location.pathname.includes("/mod_scorm/content/")) return false;
    try {
      const request = new XMLHttpRequest();
      request.open("HEAD", `${location.pathname}?uncached=${Date.now()}`, false); // it waits, as the commit does
      request.send();
      return false;
    } catch {
      return true;
    }
  }

  // Moodle sends only what has changed since its last commit, even a failed one. So a retry first commits other values.
  const nudged = ({ state, percent }) => ({
    state: state.replace("{", "{ "),
    percent: percent === null ? null : (percent + (percent < 100 ? 1e-5 : -1e-5)).toFixed(5),
    isComplete: false,
  });

  function timespan(milliseconds) {
    const seconds = Math.round(milliseconds / 1000);
    return [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((each) => `${Math.floor(each)}`.padStart(2, "0")).join(":");
  }

  function connect() {
    const api = findApi();
    if (!api) return { reason: say("NO_LMS") };

    function call(name, ...args) {
      try {
        return String(api[name](...args) ?? "");
      } catch {
        return null;
      }
    }
    const succeeds = (...args) => call(...args) === "true";
    const set = (element, value) => succeeds("LMSSetValue", `cmi.${element}`, String(value));
    function get(element) {
      const value = call("LMSGetValue", `cmi.${element}`);
      return value || !Number(call("LMSGetLastError")) ? value : null;
    }

    if (!succeeds("LMSInitialize", "")) return { reason: say("LMS_REFUSED") };
    const [student, saved, score] = ["core.student_id", "suspend_data", "core.score.raw"].map(get);
    set("core.exit", "suspend"); // however the visit ends, the next one continues it
    if (student === null || saved === null) {
      // Going on would overwrite work that could not be read.
      call("LMSFinish", "");
      return { reason: say("LMS_REFUSED") };
    }
    const started = Date.now();
    let isBehind = false;

    function commit({ state, percent, isComplete }) {
      const values = [["suspend_data", state]];
      if (percent !== null) values.push(["core.score.min", 0], ["core.score.max", 100], ["core.score.raw", percent]);
      // After the score: some players take none once the status is "completed".
      values.push(["core.lesson_status", isComplete ? "completed" : "incomplete"], ["core.exit", "suspend"]);
      return [...values.map((each) => set(...each)), succeeds("LMSCommit", "")].every(Boolean);
    }

    const session = {
      student,
      saved,
      percent: Number(score) || 0,
      isForNoCredit: get("core.credit") === "no-credit", // as in a preview
      isOpen: true,
      save(report) {
        if (isBehind) commit(nudged(report));
        isBehind = !commit(report) || isMoodleOutOfReach();
        return !isBehind;
      },
      // Once only, and nothing may be called after it.
      finish() {
        session.isOpen = false;
        set("core.session_time", timespan(Date.now() - started));
        return succeeds("LMSFinish", "");
      },
    };
    return { session };
  }

  return { connect };
})();
