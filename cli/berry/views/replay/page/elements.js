// elements.js: small helpers for building the page.
//
// Whatever comes from the program enters the page as a text node, and never as markup.
/* exported byId, element, svgElement, reveal, plural, Marker */
"use strict";

function byId(id) {
  return document.getElementById(id);
}

// A child is an element or a string; any that is false, null or empty is left out.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.filter(Boolean));
  return made;
}

function svgElement(tag, attributes) {
  const made = document.createElementNS(byId("arrows").namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

// Scrolls `panel`, and nothing around it, just enough to show `item` with some room to spare.
function reveal(panel, item) {
  if (!item || panel.clientHeight === 0) return;
  const outer = panel.getBoundingClientRect();
  const inner = item.getBoundingClientRect();
  const room = Math.max(
    0,
    Math.min(panel.clientHeight / 4, (panel.clientHeight - inner.height) / 2),
  );
  const above = inner.top - outer.top;
  const below = inner.bottom - outer.top - panel.clientHeight;
  if (above < 0) panel.scrollTop += above - room;
  else if (below > 0) panel.scrollTop += Math.min(below + room, above);
}

function plural(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

// Keeps one class on a changing set of elements.
class Marker {
  constructor(className) {
    this.className = className;
    this.marked = [];
  }

  mark(elements) {
    for (const each of this.marked) each.classList.remove(this.className);
    this.marked = elements.filter(Boolean);
    for (const each of this.marked) each.classList.add(this.className);
  }
}
