// story.js: one step in words, the output so far, and how the run ended.
/* global byId, element, plural, decodeBytes, PHASE */
/* exported tellStep, showOutput, showEnding, limitNotice */
"use strict";

const PHASE_TEXTS = [
  ["A collection begins.", "It looks for objects that are held only by one another."],
  [
    "Inner references are subtracted.",
    "An object with some count left is held from outside the heap, so it is alive.",
  ],
  [
    "Survivors are restored.",
    "All that a live object reaches gets its references back. The rest is garbage.",
  ],
  ["The garbage is freed.", "There was none."],
];
const MOST_NAMED = 4;

function code(text) {
  return element("code", "", text);
}

function limitNotice({ stopped_by, step_limit, last }) {
  if (!stopped_by) return "";
  const limit =
    stopped_by === "steps"
      ? `at its limit of ${plural(step_limit, "step")}`
      : `after ${plural(last, "step")}, at its limit of size`;
  return `Recording stopped ${limit}. The program ran on to its end.`;
}

// The step's name, its tone, and the parts of a sentence.
function headline(recording, step, source) {
  const subject = code(step.text);
  const callee = code(step.stack?.frame.name);
  switch (step.kind) {
    case "statement":
      return ["statement", "", "About to run ", code(source)];
    case "value":
      return ["value", "", code(source), " gives ", subject];
    case "done":
      return ["done", "", code(source), " has run"];
    case "pass":
      return ["loop", "", "The loop sets ", code(source), " to ", subject];
    case "call":
      return [
        "call",
        "",
        step.stack.frame.is_native ? "Calling the native function " : "Calling ",
        subject,
      ];
    case "return":
      return ["return", "", callee, " returns ", subject];
    case "raise":
      return ["raise", "bad", code(source), " raises ", subject];
    case "unwind":
      return ["unwind", "bad", subject, " leaves ", code(source)];
    case "abandon":
      return ["unwind", "bad", subject, " leaves the call of ", callee];
    case "catch":
      return ["catch", "", "This handler catches ", subject];
    case "collect":
      return [`collect ${step.phase + 1}/4`, "collector", PHASE_TEXTS[step.phase][0]];
    default:
      if (recording.failure) return ["failed", "bad", "The program has failed."];
      return [
        "end",
        "",
        `The program has ended${recording.status ? ` with status ${recording.status}` : ""}.`,
      ];
  }
}

function listOf(objects, total = objects.length) {
  const names = objects.slice(0, MOST_NAMED).map((object) => `${object.label} #${object.number}`);
  return (
    names.join(", ") +
    (total > names.length ? ` and ${(total - names.length).toLocaleString("en")} more` : "")
  );
}

// The variables of `frame` that are new, or have a new value.
function assignments(frame, earlier) {
  const isOld = (row) =>
    earlier.rows.some(({ name, text }) => name === row.name && text === row.text);
  return frame && earlier
    ? frame.rows
        .filter((row) => !isOld(row))
        .slice(0, 2)
        .map((row) => `${row.name} is now ${row.text}.`)
    : [];
}

function detail(step) {
  const { kind, phase, objects = [], freed = [], freed_count, before } = step;
  if (step.index === 0 && kind === "call")
    return "Press the right arrow to step, or ? for all the keys.";
  if (kind === "collect" && (phase !== PHASE.freed || freed.length === 0))
    return PHASE_TEXTS[phase][1];
  const sentences =
    kind === "done"
      ? [
          ...assignments(step.globals, before.globals),
          ...assignments(step.frame, before.stack?.frame),
        ]
      : [];
  // An object that takes a freed one's turn to be drawn is not new.
  const made = before.undrawn ? [] : objects.filter((object) => !before.heap.has(object.number));
  if (made.length > 0) sentences.push(`Made ${listOf(made)}.`);
  if (freed.length > 0) {
    const cause =
      kind === "collect"
        ? "which nothing alive could reach"
        : `whose count${freed.length > 1 ? "s" : ""} reached 0`;
    sentences.push(`Freed ${listOf(freed, freed_count)}, ${cause}.`);
  }
  const recounted = objects.filter(
    (object) => (before.heap.get(object.number) ?? object).count !== object.count,
  );
  for (const { label, number, count } of recounted.slice(0, 2)) {
    sentences.push(
      `The count of ${label} #${number} ${count > before.heap.get(number).count ? "rises" : "falls"} to ${count}.`,
    );
  }
  return sentences.join(" ");
}

// `source` is the text of the step's node.
function tellStep(recording, step, source) {
  const [name, tone, ...parts] = headline(recording, step, source);
  document.body.dataset.tone = tone;
  byId("story-kind").textContent = name;
  byId("story-headline").replaceChildren(...parts);
  byId("story-detail").textContent = detail(step);
  for (const line of [byId("story-headline"), byId("story-detail")]) line.title = line.textContent;
}

// The error that ends the run has a panel of its own.
function showOutput(recording, step) {
  const LONGEST = 20000; // until the end, only so many bytes are shown, to keep stepping quick
  let from = step.index < recording.last ? Math.max(0, step.output - LONGEST) : 0;
  const parts = from > 0 ? ["…"] : [];
  const addUpTo = (to, className) => {
    if (to > from)
      parts.push(element("span", className, decodeBytes(recording.output.slice(from, to))));
    from = Math.max(from, to);
  };
  for (const error of recording.errors) {
    if (error === recording.failure || error.step > step.index || error.output < from) continue;
    addUpTo(error.output, "");
    parts.push(element("span", "error", error.text));
  }
  addUpTo(step.before.output, "");
  addUpTo(step.output, step.kind === "stopped" ? "" : "fresh");
  if (recording.output_is_cut && step.output === recording.output.length) {
    parts.push(element("span", "error", "\n(Later output was not recorded.)"));
  }
  byId("output").replaceChildren(...parts);
  byId("output").scrollTop = byId("output").scrollHeight;
}

// It covers the heap: after a failure there is more to say, and after the limit nothing is known.
function showEnding(recording, step) {
  const { failure, stopped_by, last } = recording;
  const panel = byId("ending-panel");
  panel.hidden = step.index < last || !(failure || stopped_by);
  panel.classList.toggle("failed", Boolean(failure));
  byId("memory-panel").hidden = !panel.hidden;
  if (panel.hidden) return;
  byId("ending-title").textContent = failure ? "Traceback" : "Not recorded";
  byId("ending").textContent = failure
    ? failure.text
    : `${limitNotice(recording)} Only its output was kept after that.`;
  byId("ending").scrollTop = byId("ending").scrollHeight;
}
