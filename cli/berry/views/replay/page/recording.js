// recording.js: the recorded run. recorder.h and snapshot.h describe what is read here.
//
// The file holds only what each step changed. Here every step gets its whole state, sharing with
// the step before whatever is the same, so that any step can be shown at once.
/* exported Recording, decodeBytes, targetsOf */
"use strict";

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

// `bytes` has one character for each byte. Characters that are invisible, or that would reorder
// the text around them, are spelt out.
function decodeBytes(bytes) {
  const text = utf8.decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, (character) =>
    "\t\n\r".includes(character)
      ? character
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

// The numbers of the objects that a frame or an object holds, one for each counted reference.
function targetsOf(holder) {
  const counted = holder.rows.filter((row) => !row.place?.startsWith("upvalue"));
  return [...counted.flatMap((row) => row.to ?? []), ...(holder.more_to ?? [])];
}

// The stack is a linked list from the innermost frame outwards.
function nextStack(stack, step) {
  const cut = (from, depth) => {
    while (from && from.frame.depth > depth) from = from.outer;
    return from;
  };
  stack = cut(stack, step.depth);
  for (const frame of [step.caller, step.frame].filter(Boolean)) {
    stack = { frame, outer: cut(stack, frame.depth - 1) };
  }
  return stack;
}

function nextHeap(heap, step) {
  if (!step.objects && !step.freed) return heap;
  const next = new Map(heap);
  for (const object of step.objects ?? []) next.set(object.number, object);
  for (const object of step.freed ?? []) next.delete(object.number);
  return next;
}

class Recording {
  constructor(data) {
    Object.assign(this, data);
    // The last step stands for all that was not recorded.
    if (this.stopped_by) this.steps.push({ kind: "stopped", depth: 0, output: this.output.length });
    this.last = this.steps.length - 1;
    this.failure = this.status === 0 ? undefined : this.errors.findLast((error) => error.is_fatal);

    let before = {
      stack: null,
      heap: new Map(),
      globals: { name: "globals", rows: [] },
      output: 0,
    };
    this.steps.forEach((step, index) => {
      step.index = index;
      step.before = before;
      step.stack = nextStack(before.stack, step);
      step.heap = nextHeap(before.heap, step);
      step.globals ??= before.globals;
      before = step;
    });
    this.placeFailure();
  }

  // The traceback is shown with the code that raised.
  placeFailure() {
    if (!this.failure || this.stopped_by) return;
    const earlier = this.steps.slice(0, this.failure.step);
    if (earlier.findLast((step) => step.depth === 1)?.kind !== "abandon") return;
    const origin = earlier.findLast((step) => step.kind === "raise");
    if (!origin) return;
    const { unit, node, start, end } = origin;
    Object.assign(this.steps[this.last], { unit, node, start, end });
  }

  // The first step after `from` that passes `test`, or else the end. A `direction` of -1 looks back.
  find(from, direction, test) {
    let index = from + direction;
    while (index > 0 && index < this.last && !test(this.steps[index])) index += direction;
    return Math.max(0, Math.min(this.last, index));
  }

  over(from, direction) {
    const depth = this.steps[from].depth || Infinity;
    return this.find(
      from,
      direction,
      (step) =>
        (step.kind === "statement" && step.depth <= depth) ||
        (direction > 0 && step.depth < this.steps[from].depth),
    );
  }

  out(from) {
    return this.find(from, 1, (step) => step.depth < this.steps[from].depth);
  }

  static isLandmark(step) {
    return step.kind === "raise" || (step.kind === "collect" && step.phase === 0);
  }

  // The next step within a range of the source, going round to the start if need be. For a name
  // that is only declared or assigned there is none, and its statement's step will do.
  nextAt(from, unit, range) {
    const inTurn = [...this.steps.slice(from + 1), ...this.steps.slice(0, from + 1)].filter(
      (step) => step.unit === unit,
    );
    const within = inTurn.find((step) => step.start >= range.start && step.end <= range.end);
    const around = inTurn.filter(
      (step) => step.kind === "statement" && step.start <= range.start && step.end >= range.end,
    );
    const innermost = around.reduce(
      (best, step) => (step.start > best.start ? step : best),
      around[0],
    );
    return (within ?? innermost)?.index ?? from;
  }
}
