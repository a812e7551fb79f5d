// memory.js: draws the variables and the heap of one step.
/* global byId, element, reveal, plural, Marker, targetsOf, HeapLayout, SIZES, shortLabel, shortReference, drawArrows */
/* exported Memory, PHASE, isContainer */
"use strict";

const PHASE = { begun: 0, subtracted: 1, restored: 2, freed: 3 };
const MOST_FRAMES = 8;

function isContainer(object) {
  return object.kind !== "string" && object.kind !== "bytes";
}

// Innermost first.
function framesOf(step) {
  const frames = [];
  for (let link = step.stack; link; link = link.outer) frames.push(link.frame);
  return frames;
}

class Memory {
  constructor(steps) {
    this.layout = new HeapLayout(steps);
    this.grids = new Map(); // by the size of the panel
    this.references = [];
    this.litArrows = new Marker("is-lit");
    byId("graph").style.setProperty("--head-height", `${SIZES.head}em`);
    byId("graph").style.setProperty("--row-height", `${SIZES.row}em`);
    for (const panel of ["variables", "heap"]) {
      byId(panel).addEventListener("scroll", () => this.drawReferences());
      byId(panel).addEventListener("pointerover", (event) => this.lightArrows(event.target));
      byId(panel).addEventListener("pointerleave", () => this.litArrows.mark([]));
    }
  }

  show(step) {
    if (byId("heap").clientWidth === 0) return;
    this.step = step;
    this.references = [];
    this.fit();
    const frames = framesOf(step);
    this.showVariables(frames);
    this.showHeap(frames);
    this.drawReferences();
  }

  // Must its text shrink much, or the panel scroll?
  isCramped() {
    this.fit();
    return this.grid.scrolls || this.grid.scale < 0.9;
  }

  fit() {
    const { clientWidth, clientHeight } = byId("heap");
    const fullSize = parseFloat(getComputedStyle(byId("variables")).fontSize);
    const key = `${clientWidth} ${clientHeight} ${fullSize}`;
    if (!this.grids.has(key))
      this.grids.set(key, this.layout.fit(clientWidth / fullSize, (clientHeight - 1) / fullSize));
    this.grid = this.grids.get(key);
    this.em = fullSize * this.grid.scale;
    byId("graph").style.fontSize = `${this.em}px`;
  }

  // ---- Rows ----

  // `source` says where the arrows start: {column, className}.
  addReferences(line, targets, source) {
    const drawn = [...new Set(targets)].filter((target) => this.step.heap.has(target));
    for (const target of drawn)
      this.references.push({ ...source, line, target, bundle: drawn.length > 1 ? line : target });
  }

  buildRows(holder, earlier, source, textOf) {
    const lines = holder.rows.map((row, index) => {
      const line = element(
        "div",
        "row",
        row.place && element("span", "place", row.place),
        row.name && element("span", "name", row.name),
        element("span", "value", textOf(row)),
      );
      const old = earlier?.rows[index];
      line.title = row.name ? `${row.name}: ${row.text}` : row.text;
      line.classList.toggle("whole", !row.name);
      line.classList.toggle("refers", Boolean(row.to));
      line.classList.toggle(
        "has-changed",
        Boolean(earlier) && (old?.name !== row.name || old.text !== row.text),
      );
      this.addReferences(
        line,
        row.to ?? [],
        row.place?.startsWith("upvalue") ? { ...source, className: "uncounted" } : source,
      );
      return line;
    });
    if (holder.more) {
      lines.push(element("div", "row more", `${holder.more.toLocaleString("en")} more`));
      this.addReferences(lines.at(-1), holder.more_to, source);
    }
    return lines;
  }

  // ---- Variables ----

  buildFrame(frame, earlier) {
    // "function make_counter #1" is too long for this column.
    const textOf = (row) =>
      row.to ? row.text.replace(/^(function|class|module) .* #/, "$1 #") : row.text;
    const title = element(
      "h3",
      "",
      frame.name,
      frame.is_native && element("span", "", " (native)"),
    );
    return element(
      "div",
      "frame",
      title,
      ...this.buildRows(frame, earlier, { column: -1, className: "" }, textOf),
    );
  }

  showVariables(frames) {
    const { globals, before, kind } = this.step;
    const boxes = [this.buildFrame(globals, before.index === undefined ? null : before.globals)];
    const outer = frames.slice(MOST_FRAMES);
    if (outer.length > 0) {
      boxes.push(
        element(
          "div",
          "frame",
          element("h3", "", element("span", "", plural(outer.length, "outer call"))),
        ),
      );
      this.addReferences(boxes.at(-1), outer.flatMap(targetsOf), { column: -1, className: "" });
    }
    for (const frame of frames.slice(0, MOST_FRAMES).reverse()) {
      const wasRunning = kind !== "call" && before.stack?.frame.depth === frame.depth;
      boxes.push(this.buildFrame(frame, wasRunning ? before.stack.frame : null));
    }
    if (frames.length > 0) boxes.at(-1).classList.add("is-running");
    const panel = byId("variables");
    panel.replaceChildren(...boxes);
    reveal(panel, panel.querySelector(".has-changed") ?? (frames.length > 1 ? boxes.at(-1) : null));
  }

  // ---- Objects ----

  // What the collector has taken off the counts and not yet given back.
  isSubtracted(object) {
    return this.step.phase === PHASE.subtracted || Boolean(object.is_garbage);
  }

  // What stands above a box: its fate, or the references that no arrow shows.
  tabOf(object, drawnCounts, isPartial) {
    if (object.is_garbage) return "garbage";
    if (this.step.phase === PHASE.subtracted)
      return isContainer(object) && object.count > 0 ? "held outside" : "";
    const unseen = object.count - (drawnCounts.get(object.number) ?? 0);
    if (unseen <= 0 || this.step.phase === PHASE.restored) return "";
    return `+${unseen} ${isPartial ? "not drawn" : "interpreter"}`;
  }

  buildBox(object, earlier, count, tab) {
    const { column, row } = this.grid.cells.get(object.number);
    const badge = element(
      "span",
      "count",
      earlier && earlier.count !== count ? `${earlier.count}→${count}` : String(count),
    );
    badge.classList.toggle("has-changed", Boolean(earlier) && earlier.count !== count);
    badge.title = "Reference count";
    const head = element(
      "h3",
      "",
      element("span", "label", shortLabel(object)),
      element("span", "number", `#${object.number}`),
      badge,
    );
    head.title = object.kind === "instance" ? `An instance of ${object.label}` : object.label;
    const className = object.is_garbage
      ? "uncounted garbage"
      : this.isSubtracted(object)
        ? "uncounted subtracted"
        : "";
    const rows = this.buildRows(
      object,
      earlier,
      { column, className, holder: object.number },
      shortReference,
    );

    const box = element("div", "box", tab && element("span", "tab", tab), head, ...rows);
    Object.assign(box.dataset, { number: object.number, count });
    Object.assign(box.style, {
      left: `${this.grid.lefts[column]}em`,
      top: `${this.grid.tops[row]}em`,
      width: `${this.grid.widths[column]}em`,
    });
    return box;
  }

  buildLiving(frames) {
    const { heap, before, globals, phase, undrawn } = this.step;
    const holders = [globals, ...frames, ...heap.values()];
    const isPartial = undrawn > 0 || holders.some((holder) => holder.is_partial);
    const drawnCounts = new Map();
    for (const target of holders.flatMap(targetsOf))
      drawnCounts.set(target, (drawnCounts.get(target) ?? 0) + 1);

    return [...heap.values()].map((object) => {
      const earlier = before.heap.get(object.number);
      const box = this.buildBox(
        object,
        earlier,
        object.count,
        this.tabOf(object, drawnCounts, isPartial),
      );
      box.classList.toggle("is-new", !earlier);
      box.classList.toggle("is-subject", object.number === this.step.object);
      box.classList.toggle(
        "is-held",
        phase === PHASE.subtracted && isContainer(object) && object.count > 0,
      );
      box.classList.toggle("is-garbage", Boolean(object.is_garbage));
      return box;
    });
  }

  // An object is shown once more at the step that frees it, without its arrows.
  buildFreed() {
    const { freed = [], before } = this.step;
    const referenceCount = this.references.length;
    const boxes = freed
      .filter(({ number }) => before.heap.has(number))
      .map(({ number, by }) => {
        const object = before.heap.get(number);
        const box = this.buildBox(object, object, 0, by === "collector" ? "collected" : "freed");
        box.classList.add("is-freed");
        return box;
      });
    this.references.length = referenceCount;
    return boxes;
  }

  showHeap(frames) {
    const { heap, undrawn } = this.step;
    const boxes = [...this.buildLiving(frames), ...this.buildFreed()];
    byId("boxes").replaceChildren(...boxes);
    byId("graph").style.height = `${this.grid.height}em`;
    byId("heap-note").textContent =
      plural(heap.size + (undrawn ?? 0), "object") +
      (undrawn ? `; the oldest ${heap.size} are drawn` : "");
    const wanted = [".is-new", ".is-freed", ".is-garbage", ".row.has-changed", ".is-subject"];
    reveal(
      byId("heap"),
      wanted.map((selector) => byId("boxes").querySelector(selector)).find(Boolean),
    );
  }

  // ---- Arrows ----

  // The variables scroll apart from the heap. The arrow of one that is out of sight starts at the edge.
  drawReferences() {
    if (!this.step) return;
    const origin = byId("graph").getBoundingClientRect().top;
    const view = byId("variables").getBoundingClientRect();
    for (const reference of this.references) {
      const { top, bottom } = reference.line.getBoundingClientRect();
      const middle = (top + bottom) / 2;
      const y = reference.column < 0 ? Math.max(view.top, Math.min(view.bottom, middle)) : middle;
      reference.y = (y - origin) / this.em;
      // The collector leaves the counts of strings and buffers alone.
      if (reference.holder && !isContainer(this.step.heap.get(reference.target)))
        reference.className = "";
    }
    drawArrows(this.grid, this.references, this.em);
    byId("arrows").replaceChildren(...this.references.map((reference) => reference.arrow));
  }

  // A row lights its own arrows, and the rest of a box all that come and go.
  lightArrows(pointed) {
    const line = pointed.closest(".row.refers, .row.more");
    const number = Number(pointed.closest(".box")?.dataset.number);
    const isLit = (reference) =>
      line ? reference.line === line : reference.target === number || reference.holder === number;
    const arrows = this.references.filter(isLit).map((reference) => reference.arrow);
    this.litArrows.mark(arrows);
    byId("arrows").append(...arrows); // on top of those that they share a lane with
  }
}
