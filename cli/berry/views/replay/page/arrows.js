// arrows.js: routes arrows along the gutters and channels of the grid, so that none crosses a box.
//
// Arrows to one object may join, and so may those from one row. Others get lanes side by side.
// Gutter N is left of column N, and channel N is above row N. All lengths are in em.
/* global svgElement, SIZES */
/* exported drawArrows */
"use strict";

const TIP = { length: 0.5, halfWidth: 0.28 };
const CORNER = 0.35;

// One gutter or channel, from `start` to `end` across.
class Road {
  constructor(start, end) {
    Object.assign(this, { start, end });
    this.stretches = new Map(); // from the bundle of arrows that share one
  }

  // The stretch has a `position` across the road once lanes have been given out.
  use(bundle, from, to) {
    const stretch = this.stretches.get(bundle) ?? { low: Infinity, high: -Infinity };
    stretch.low = Math.min(stretch.low, from, to);
    stretch.high = Math.max(stretch.high, from, to);
    this.stretches.set(bundle, stretch);
    return stretch;
  }

  giveLanes() {
    const stretches = [...this.stretches.values()].sort((a, b) => a.low - b.low);
    const takenUpTo = [];
    for (const stretch of stretches) {
      const free = takenUpTo.findIndex((high) => high + CORNER < stretch.low);
      stretch.lane = free < 0 ? takenUpTo.length : free;
      takenUpTo[stretch.lane] = stretch.high;
    }
    const spacing = (this.end - this.start) / (takenUpTo.length + 1);
    for (const stretch of stretches) stretch.position = this.end - (stretch.lane + 1) * spacing;
  }
}

// Gives a function that lists the arrow's corners, to be called once lanes are known.
function route(grid, gutters, channels, { column, y, target, bundle }) {
  const cell = grid.cells.get(target);
  const left = grid.lefts[cell.column],
    top = grid.tops[cell.row];
  const x = column < 0 ? 0 : grid.lefts[column] + grid.widths[column];
  const gutter = gutters[column + 1];

  // From a gutter beside the box, go straight in at its head.
  if (cell.column === column + 1 || cell.column === column) {
    // The two sides differ in height, or arrows to neighbours would look like one.
    const entry =
      cell.column === column ? [x, top + 0.3 * SIZES.head] : [left, top + 0.6 * SIZES.head];
    const down = gutter.use(bundle, y, entry[1]);
    return () => [[x, y], [down.position, y], [down.position, entry[1]], entry];
  }
  const channel = channels[cell.row],
    door = left + 0.7;
  const down = gutter.use(bundle, y, channel.start);
  gutter.use(bundle, y, channel.end);
  const along = channel.use(bundle, gutter.start, door);
  channel.use(bundle, gutter.end, door);
  return () => [
    [x, y],
    [down.position, y],
    [down.position, along.position],
    [door, along.position],
    [door, top],
  ];
}

function distanceBetween(from, to) {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

function towards(from, to, distance) {
  const share = distance / (distanceBetween(from, to) || 1);
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

function drawArrow(corners, className, em) {
  const at = (point) => point.map((each) => (each * em).toFixed(1)).join(" ");
  const end = corners.at(-1),
    base = towards(end, corners.at(-2), TIP.length);
  const points = [...corners.slice(0, -1), base];
  let shaft = `M ${at(points[0])}`;
  for (let i = 1; i + 1 < points.length; i++) {
    const [before, corner, after] = points.slice(i - 1, i + 2);
    const radius = Math.min(
      CORNER,
      distanceBetween(before, corner) / 2,
      distanceBetween(corner, after) / 2,
    );
    shaft += ` L ${at(towards(corner, before, radius))} Q ${at(corner)} ${at(towards(corner, after, radius))}`;
  }
  const wing = (side) => {
    const share = (side * TIP.halfWidth) / TIP.length;
    return at([base[0] + (end[1] - base[1]) * share, base[1] - (end[0] - base[0]) * share]);
  };
  const arrow = svgElement("g", { class: `arrow ${className}` });
  arrow.append(
    svgElement("path", { class: "shaft", d: `${shaft} L ${at(base)}` }),
    svgElement("path", { class: "tip", d: `M ${at(end)} L ${wing(1)} L ${wing(-1)} Z` }),
    svgElement("circle", {
      class: "tip",
      cx: corners[0][0] * em,
      cy: corners[0][1] * em,
      r: 0.22 * em,
    }),
  );
  return arrow;
}

// A reference starts at height `y` on the right of `column`, which is -1 for the variables, and
// leads to the object `target`. It may share lanes with the rest of its `bundle`. Each gets its
// `arrow`. `em` is in pixels.
function drawArrows(grid, references, em) {
  const gutters = grid.lefts.map(
    (left, column) =>
      new Road((column > 0 ? left - grid.gutter : 0) + TIP.length / 3, left - TIP.length),
  );
  const channels = grid.tops.map(
    (top) => new Road(top - SIZES.tab - grid.channel, top - SIZES.tab + 0.1),
  );
  const routes = references.map((reference) => route(grid, gutters, channels, reference));
  for (const road of [...gutters, ...channels]) road.giveLanes();
  references.forEach(
    (reference, i) => (reference.arrow = drawArrow(routes[i](), reference.className, em)),
  );
}
