// stages.js: the source, tokens, tree and scopes of one compiled unit, and the links between them.
//
// Every item in the four panels has a target: a range of the source, with the node and the
// variable that go with it. Lighting a target marks what belongs to it in all four.
/* global byId, element, reveal, plural, Marker, decodeBytes */
/* exported Stages */
"use strict";

const STAGE_PANELS = ["source", "tokens", "tree", "scopes"];
const LITERAL_TOKENS = /^(INT|REAL|STRING|FSTRING_|FIELD_(LABEL|SPEC))/;
const DEEPEST_INDENT = 40;

function rangeOf({ offset, length }) {
  return { start: offset, end: offset + length };
}

function isInside(inner, outer) {
  return inner.start >= outer.start && inner.end <= outer.end;
}

function shorten(text, limit) {
  const line = text.split(/[\r\n]/, 1)[0].slice(0, limit);
  return line.length < text.length ? `${line} …` : line;
}

class Stages {
  constructor(unit, index, steps) {
    Object.assign(this, { unit, index });
    this.targets = new Map(); // from an element
    this.items = { source: [], tokens: [], tree: [], scopes: [] }; // what can be pointed at, in order
    this.nodes = new Map();
    this.variables = new Map();
    this.scopes = new Map();
    this.names = new Map((unit.scopes?.names ?? []).map((name) => [name.node, name]));
    this.functions = new Map((unit.scopes?.functions ?? []).map((each) => [each.node, each]));
    this.content = {
      source: this.buildSource(steps.filter((step) => step.unit === index)),
      tokens: unit.tokens ? this.buildTokens() : this.explainAbsence(),
      tree: unit.tree ? this.buildTree() : this.explainAbsence(),
      scopes: unit.scopes ? this.buildScopes() : this.explainAbsence(),
    };
    this.markers = { current: new Marker("is-current"), pointed: new Marker("is-pointed") };
    this.lineMarker = new Marker("is-here");
    this.useMarker = new Marker("is-use");
  }

  show() {
    for (const panel of STAGE_PANELS) byId(panel).replaceChildren(this.content[panel]);
  }

  text({ start, end }, limit = 60) {
    return shorten(
      decodeBytes(this.unit.text.slice(start, Math.min(end, start + 4 * limit))),
      limit,
    );
  }

  // ---- Building the panels ----

  explainAbsence() {
    const { is_image, tokens } = this.unit;
    const cause = is_image
      ? "A tree image has no source."
      : tokens
        ? "Compiling stopped at an error."
        : "This file is too long to show here.";
    return element("p", "absent", cause);
  }

  addItem(panel, parent, target, depth, ...children) {
    const item = element("div", "item", ...children);
    item.style.setProperty("--depth", Math.min(depth, DEEPEST_INDENT));
    this.targets.set(item, target);
    this.items[panel].push(item);
    parent.append(item);
    return item;
  }

  // The text is cut wherever a token, a step or a line begins or ends.
  buildSource(steps) {
    const { text, tokens = [], is_image, is_cut } = this.unit;
    const lineEnds = new Map(
      [...text.matchAll(/\r\n|\n\r|\r|\n/g)].map((end) => [end.index, end.index + end[0].length]),
    );
    const edges = [...tokens, ...steps].flatMap(({ start, end }) => [start, end]);
    const cuts = [...new Set([0, text.length, ...edges, ...lineEnds.keys(), ...lineEnds.values()])]
      .filter((cut) => cut <= text.length)
      .sort((a, b) => a - b);

    const lines = element("div");
    lines.style.setProperty("--digits", String(lineEnds.size + 1).length);
    this.pieces = [];
    let line = null,
      lineCount = 0,
      tokenIndex = 0;
    for (let i = 0; i + 1 < cuts.length; i++) {
      const range = { start: cuts[i], end: cuts[i + 1] };
      if (!line) {
        line = lines.appendChild(element("div", "line", element("div")));
        line.dataset.number = ++lineCount;
      }
      while (tokens[tokenIndex]?.end <= range.start) tokenIndex++;
      if (lineEnds.has(range.start)) line = null;
      else
        this.addPiece(
          line,
          range,
          tokens[tokenIndex]?.start <= range.start ? tokens[tokenIndex] : null,
        );
    }
    if (is_image) lines.append(this.explainAbsence());
    if (is_cut) lines.append(element("p", "absent", "The rest of this file is left out."));
    return lines;
  }

  addPiece(line, range, token) {
    const style = token?.is_keyword
      ? "keyword"
      : token && LITERAL_TOKENS.test(token.kind)
        ? "literal"
        : "code";
    const isCode = token || !this.unit.tokens;
    const span = element(
      "span",
      isCode && style,
      decodeBytes(this.unit.text.slice(range.start, range.end)),
    );
    line.firstChild.append(span);
    this.pieces.push({ ...range, span, line });
    if (!token) return;
    this.targets.set(span, token);
    this.items.source.push(span);
  }

  buildTokens() {
    const list = element("div");
    for (const token of this.unit.tokens) {
      token.item = this.addItem(
        "tokens",
        list,
        token,
        0,
        element("span", "", this.text(token)),
        element("span", "aside", token.kind),
      );
    }
    return list;
  }

  // The dump lists a node before its children.
  buildTree() {
    const list = element("div");
    const roles = new Map();
    for (const dumped of this.unit.tree.nodes) {
      const parent = this.nodes.get(dumped.parent);
      const node = {
        ...rangeOf(dumped.span),
        id: dumped.id,
        kind: dumped.kind,
        depth: parent ? parent.depth + 1 : 0,
      };
      const fields = Object.entries(dumped.children);
      for (const [field, children] of fields.length > 1 ? fields : []) {
        for (const child of [children].flat()) roles.set(child, field);
      }
      const role = roles.has(node.id) && element("span", "aside", `${roles.get(node.id)}: `);
      const target = { start: node.start, end: node.end, node: node.id };
      node.item = this.addItem(
        "tree",
        list,
        target,
        node.depth,
        role,
        element("b", "", node.kind),
        element("span", "literal", this.attributesOf(dumped, node)),
      );
      this.nodes.set(node.id, node);
    }
    return list;
  }

  // JavaScript would round a large int, so a number is shown as it was written.
  attributesOf(dumped, node) {
    if (node.kind === "int" || node.kind === "real") return ` ${this.text(node)}`;
    return Object.entries(dumped.attributes)
      .filter(([name]) => name !== "parenthesized")
      .map(
        ([name, value]) =>
          ` ${name === "static" ? name : shorten(node.kind === "string" ? JSON.stringify(value) : String(value), 40)}`,
      )
      .join("");
  }

  buildScopes() {
    const list = element("div");
    const members = new Map();
    for (const variable of this.unit.scopes.variables) {
      this.variables.set(variable.id, variable);
      if (!members.has(variable.scope)) members.set(variable.scope, []);
      members.get(variable.scope).push(variable);
    }
    for (const scope of this.unit.scopes.scopes) this.scopes.set(scope.id, scope);
    for (const variable of members.get(null) ?? [])
      this.addVariable(list, variable, 0, variable.kind);
    for (const scope of this.scopes.values())
      this.addScope(list, scope, members.get(scope.id) ?? []);
    return list;
  }

  // A block that declares nothing is left out.
  addScope(list, scope, variables) {
    const owner = scope.kind === "function" && this.functions.get(scope.function);
    const outer = this.scopes.get(scope.parent)?.depth ?? -1;
    scope.depth = owner || variables.length > 0 ? outer + 1 : outer;
    if (scope.depth === outer) return;
    scope.item = this.addItem(
      "scopes",
      list,
      rangeOf(scope.span),
      scope.depth,
      element("b", "", owner ? `function ${owner.name}` : scope.kind),
      element(
        "span",
        "aside",
        owner ? `, ${plural(owner.frame_size, "slot")}` : `, line ${scope.span.line}`,
      ),
    );
    for (const [index, capture] of (owner ? owner.captures : []).entries()) {
      capture.item = this.addItem(
        "scopes",
        list,
        this.targetOfVariable(this.variables.get(capture.variable)),
        scope.depth + 1,
        element("span", "aside", `upvalue ${index} `),
        this.variables.get(capture.variable).name,
        element("span", "aside", ` ← ${capture.from} ${capture.index}`),
      );
    }
    for (const variable of variables)
      this.addVariable(list, variable, scope.depth + 1, `slot ${variable.slot}`);
  }

  addVariable(list, variable, depth, place) {
    variable.item = this.addItem(
      "scopes",
      list,
      this.targetOfVariable(variable),
      depth,
      element("span", "aside", `${place} `),
      variable.name,
      variable.captured && element("span", "aside", ", in a cell"),
    );
  }

  // ---- Following the links ----

  // A builtin has no declaration, so its first use stands for it.
  targetOfVariable(variable) {
    const id =
      variable.declaration ??
      this.unit.scopes.names.find((name) => name.variable === variable.id)?.node;
    const { start, end } = this.nodes.get(id) ?? { start: -1, end: -1 };
    return { start, end, node: id, variable: variable.id };
  }

  nodeOf(target) {
    if (target.node !== undefined) return this.nodes.get(target.node);
    const around = [...this.nodes.values()].filter((node) => isInside(target, node));
    return around.reduce((best, node) => (node.depth > best.depth ? node : best), around[0]);
  }

  // Scopes are listed from the outside in.
  scopeAround(target) {
    return [...this.scopes.values()].findLast(
      (scope) => scope.item && isInside(target, rangeOf(scope.span)),
    );
  }

  // The captures by which `name` reaches its variable, from its own function outwards.
  captureChain(name) {
    const chain = [];
    let owner =
      name?.resolution === "upvalue" &&
      this.functions.get(this.scopeAround(rangeOf(name.span)).function);
    for (let index = name?.upvalue; owner?.captures?.[index];) {
      const capture = owner.captures[index];
      owner = this.functions.get(owner.parent);
      chain.push({ capture, holder: owner.name });
      if (capture.from === "slot") break;
      index = capture.index;
    }
    return chain;
  }

  piecesIn(range) {
    return this.pieces.filter((piece) => isInside(piece, range));
  }

  // `channel` is "current" or "pointed". The panel named `still` is not scrolled.
  light(channel, target, still) {
    const node = target && this.nodeOf(target);
    const name = this.names.get(node?.id);
    const variable = this.variables.get(target?.variable ?? name?.variable);
    let pieces = target ? this.piecesIn(target) : [];
    // Of a statement that holds others, only the first line is running.
    if (channel === "current") pieces = pieces.filter((piece) => piece.line === pieces[0].line);
    const range = pieces.length > 0 && { start: pieces[0].start, end: pieces.at(-1).end };
    const captures = this.captureChain(name).map((link) => link.capture.item);
    const lit = {
      source: pieces.map((piece) => piece.span),
      tokens: (range ? (this.unit.tokens ?? []) : [])
        .filter((token) => isInside(token, range))
        .map((token) => token.item),
      tree: [node?.item],
      scopes: variable ? [...captures, variable.item] : [target && this.scopeAround(target)?.item],
    };
    this.markers[channel].mark(Object.values(lit).flat());
    if (channel === "current") this.lineMarker.mark([pieces[0]?.line]);
    else this.useMarker.mark(variable ? this.usesOf(variable) : []);
    for (const panel of STAGE_PANELS.filter((each) => each !== still))
      reveal(byId(panel), lit[panel][0]);
    if (node && still !== "tree") this.revealIndented(node.item);
  }

  // A deep node would otherwise lie beyond the right edge.
  revealIndented(item) {
    const panel = byId("tree");
    const left = panel.getBoundingClientRect().left - panel.scrollLeft;
    const start = item.firstChild.getBoundingClientRect().left - left;
    const end = item.lastChild.getBoundingClientRect().right - left;
    panel.scrollLeft = Math.min(start, end + 8 - panel.clientWidth);
  }

  usesOf(variable) {
    const starts = new Set(
      [...this.names.values()]
        .filter((name) => name.variable === variable.id)
        .map((name) => name.span.offset),
    );
    return this.pieces.filter((piece) => starts.has(piece.start)).map((piece) => piece.span);
  }

  // Such as "count: upvalue 0 ← slot 0 of make_counter".
  describe(target) {
    const node = this.nodeOf(target);
    const name = this.names.get(node?.id);
    if (!name) return node ? `${node.kind}: ${this.text(node)}` : "";
    const chain = this.captureChain(name).map(
      ({ capture, holder }) => ` ← ${capture.from} ${capture.index} of ${holder}`,
    );
    const place = {
      local: `local, slot ${this.variables.get(name.variable)?.slot}`,
      upvalue: `upvalue ${name.upvalue}`,
    };
    return `${name.name}: ${place[name.resolution] ?? name.resolution}${chain.join("")}`;
  }
}
