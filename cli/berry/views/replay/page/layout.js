// layout.js: gives every object of the run one place in a grid, for as long as it lives.
//
// The whole run is known in advance, so nothing ever has to move. An object goes to the right of
// one that holds it, or as near as is free; objects that are never alive together may share a
// place. Arrows run in the gutters between columns and the channels between rows.
/* global targetsOf */
/* exported HeapLayout, SIZES, shortLabel, shortReference */
"use strict";

// In em.
const SIZES = {
  head: 1.6,
  row: 1.25,
  narrowest: 6.5,
  widestText: 13,
  widestRow: 19,
  widestHead: 24,
  gutter: 2.1,
  lane: 0.33,
  tab: 0.95,
  channel: 0.85,
};
// Text is as large as lets the whole heap be seen. If that is too small, the panel scrolls.
const SCALES = { largest: 1.35, smallest: 0.7, scrolling: 0.9 };
const MOST_COLUMNS = 9;

function shortLabel(object) {
  return object.kind === "function" ? object.label.replace("function", "def") : object.label;
}

// An arrow shows what is referred to, so its number is enough. A short string keeps its text.
function shortReference({ text, object }) {
  return object && !(text.startsWith('"') && text.length <= 10) ? `#${object}` : text;
}

class Ruler {
  constructor() {
    const style = getComputedStyle(document.documentElement);
    const sans = style.getPropertyValue("--sans");
    this.fonts = {
      head: `700 100px ${sans}`,
      number: `85px ${sans}`,
      row: `100px ${style.getPropertyValue("--mono")}`,
    };
    this.context = document.createElement("canvas").getContext("2d");
    this.known = new Map();
  }

  width(font, text) {
    const key = font + text;
    if (!this.known.has(key)) {
      this.context.font = this.fonts[font];
      this.known.set(key, this.context.measureText(text).width / 100);
    }
    return this.known.get(key);
  }

  // The head leaves room for a count that is changing, as in "2→1".
  size(object) {
    const head =
      this.width("head", `${shortLabel(object)}${object.count}0→`) +
      this.width("number", `#${object.number}`) +
      2;
    let width = Math.max(SIZES.narrowest, Math.min(head, SIZES.widestHead)),
      lines = object.more ? 1 : 0;
    for (const row of object.rows) {
      const needed = this.width("row", `${row.name} ${shortReference(row)}`) + 1.2;
      // A row without a name is one piece of text, which may wrap.
      lines +=
        row.name || needed <= SIZES.widestText ? 1 : Math.ceil(needed / (SIZES.widestText - 2));
      width = Math.max(width, Math.min(needed, row.name ? SIZES.widestRow : SIZES.widestText));
    }
    return { width, height: SIZES.head + lines * SIZES.row };
  }
}

// For each object: the steps at which it is drawn, its largest size, and all that it ever holds.
function collectLives(steps) {
  const ruler = new Ruler();
  const lives = new Map();
  for (const step of steps) {
    for (const object of step.objects ?? []) {
      if (!lives.has(object.number)) {
        lives.set(object.number, {
          number: object.number,
          label: object.label,
          from: step.index,
          to: steps.length - 1,
          width: 0,
          height: 0,
          holds: new Set(),
        });
      }
      const life = lives.get(object.number),
        size = ruler.size(object);
      life.width = Math.max(life.width, size.width);
      life.height = Math.max(life.height, size.height);
      for (const target of targetsOf(object)) life.holds.add(target);
    }
    for (const { number } of step.freed ?? []) {
      if (lives.has(number)) lives.get(number).to = step.index;
    }
  }
  return lives;
}

// Every object after its `parent`, which is one that holds it.
function orderByHolder(lives) {
  const holders = new Map();
  for (const life of lives.values()) {
    for (const target of life.holds) if (!holders.has(target)) holders.set(target, life);
  }
  const order = new Set();
  for (let root of lives.values()) {
    if (order.has(root)) continue;
    // Climbing round a cycle ends where it began, at the oldest.
    for (
      const climbed = new Set();
      holders.has(root.number) && !climbed.has(root);
      root = holders.get(root.number)
    )
      climbed.add(root);
    for (const waiting = [[root, null]]; waiting.length > 0;) {
      const [life, parent] = waiting.pop();
      if (!life || order.has(life)) continue;
      life.parent = parent;
      order.add(life);
      for (const target of [...life.holds].reverse()) waiting.push([lives.get(target), life]);
    }
  }
  return [...order];
}

// Of a linked list, with or without links back.
function isLink({ holds, label, parent }) {
  return label === parent?.label && holds.size - holds.has(parent.number) === 1;
}

// One way of placing the objects. `rows` is only a wish. `thrift` is how much it matters, beside
// being near its holder, that a box does not widen its column or heighten its row.
class Grid {
  constructor({ lives, stepCount, firstGutter }, columns, rows, thrift) {
    Object.assign(this, { stepCount, firstGutter, columns, rows, thrift });
    this.busy = []; // for each cell, a flag for each step
    this.cells = new Map(); // from an object's number
    this.widths = [];
    this.heights = [];
    for (const life of lives) this.place(life);
    this.measure(SIZES.gutter, SIZES.channel);
  }

  measure(gutter, channel) {
    Object.assign(this, { gutter, channel });
    this.lefts = Grid.startsOf(this.widths, Math.max(this.firstGutter, gutter), gutter);
    this.tops = Grid.startsOf(this.heights, channel + SIZES.tab, channel + SIZES.tab);
    this.width = this.lefts.at(-1);
    this.height = this.tops.at(-1) - SIZES.tab;
  }

  // Some of the room that is left in a panel of this size goes to the arrows.
  spread(scale, width, height) {
    const share = (spare, count, most) => Math.max(0, Math.min(most, spare / count));
    this.scale = scale;
    this.measure(
      SIZES.gutter + share(width / scale - this.width, this.lefts.length, 1.5),
      SIZES.channel + share(height / scale - this.height, this.tops.length, 0.6),
    );
    return this;
  }

  // With one more at the end, for where another would start.
  static startsOf(sizes, first, gap) {
    const starts = [first];
    for (const size of sizes) starts.push(starts.at(-1) + (size ?? 0) + gap);
    return starts;
  }

  growth(life, column, row) {
    const excess = (size, room = size) => Math.max(0, size - room);
    return excess(life.width, this.widths[column]) + excess(life.height, this.heights[row]);
  }

  distance(parent, column, row) {
    const overflow = Math.max(0, row + 1 - this.rows) * 2 * this.columns;
    if (!parent) return overflow + column + row / this.rows;
    const across = column - parent.column - 1;
    // A long chain goes on at the start of the next row, as a line of text does.
    if (parent.isLink && parent.column === this.columns - 1)
      return overflow + column + Math.abs(row - parent.row - 1) * (row > parent.row ? 1 : 2);
    return (
      overflow +
      (across < 0 ? 0.3 - across : 1.5 * across) +
      0.6 * Math.abs(row - parent.row) +
      row / 100
    );
  }

  place(life) {
    const parent = this.cells.get(life.parent?.number);
    let best = { cost: Infinity };
    for (let row = 0; row <= this.heights.length; row++) {
      for (let column = 0; column < this.columns; column++) {
        const cost =
          this.distance(parent, column, row) + this.thrift * this.growth(life, column, row);
        const busy = this.busy[row * this.columns + column];
        if (cost < best.cost && !busy?.subarray(life.from, life.to + 1).includes(1))
          best = { cost, column, row };
      }
    }
    const { column, row } = best;
    (this.busy[row * this.columns + column] ??= new Uint8Array(this.stepCount)).fill(
      1,
      life.from,
      life.to + 1,
    );
    this.cells.set(life.number, { column, row, isLink: isLink(life) });
    this.widths[column] = Math.max(this.widths[column] ?? 0, life.width);
    this.heights[row] = Math.max(this.heights[row] ?? 0, life.height);
  }
}

class HeapLayout {
  constructor(steps) {
    this.stepCount = steps.length;
    this.lives = orderByHolder(collectLives(steps));
    this.mostAlive = steps.reduce((most, step) => Math.max(most, step.heap.size), 1);
    // The arrows from the variables all pass through the first gutter.
    const mostHeld = steps.reduce(
      (most, { globals, frame }) =>
        Math.max(most, targetsOf(globals).length + (frame ? targetsOf(frame).length : 0)),
      0,
    );
    this.firstGutter = SIZES.gutter + Math.min(mostHeld, 12) * SIZES.lane;
    this.usualHeight = this.lives.reduce(
      (sum, life) => sum + life.height / this.lives.length,
      SIZES.tab + SIZES.channel,
    );
  }

  // For a panel of this size, in em. Of grids that are about as good, the later is easier to follow.
  *candidates(height) {
    const isSmall = this.lives.length <= 200;
    for (const thrift of isSmall ? [1, 0.3, 0] : [0.3]) {
      for (let columns = 1; columns <= MOST_COLUMNS; columns++) {
        const fewest = Math.ceil(this.mostAlive / columns);
        const most = Math.max(fewest, Math.floor(height / this.usualHeight));
        for (const rows of new Set(isSmall ? [fewest, most] : [most]))
          yield new Grid(this, columns, rows, thrift);
      }
    }
  }

  // The grid that shows most of the heap in a panel of this size, with the `scale` for its text.
  fit(width, height) {
    const grids = [...this.candidates(height)];
    const scaleOf = (grid) => Math.min(SCALES.largest, width / grid.width, height / grid.height);
    // Any text of the usual size is large enough.
    const best = Math.min(1, Math.max(...grids.map(scaleOf)));
    if (best >= SCALES.smallest) {
      const grid = grids.findLast(
        (each) => scaleOf(each) >= Math.max(SCALES.smallest, 0.94 * best),
      );
      return grid.spread(scaleOf(grid), width, height);
    }
    const grid = grids
      .filter((each) => width / each.width >= SCALES.scrolling)
      .reduce((lowest, each) => (each.height <= lowest.height ? each : lowest), grids[0]);
    grid.scrolls = true;
    return grid.spread(Math.min(SCALES.scrolling, width / grid.width), width, Infinity);
  }
}
