// player.js: the controls. It keeps the current step and shows it in every panel.
/* global byId, element, Recording, Stages, Memory, tellStep, showOutput, showEnding, limitNotice */
"use strict";

class Player {
  constructor(recording) {
    this.recording = recording;
    this.memory = new Memory(recording.steps);
    this.builtStages = new Map();
    this.index = 0;
    this.zoom = 1;
    this.pointed = null; // {panel, item}
  }

  // ---- Showing ----

  showUnit(index) {
    const { units, steps } = this.recording;
    if (this.stages?.index === index) return;
    this.point(null);
    if (!this.builtStages.has(index))
      this.builtStages.set(index, new Stages(units[index], index, steps));
    this.stages = this.builtStages.get(index);
    this.stages.show();
    byId("unit").value = index;
  }

  goTo(index) {
    const { recording } = this;
    this.index = Math.max(0, Math.min(recording.last, index));
    const step = recording.steps[this.index];
    // A run with no step in any source failed to compile the last of them.
    this.showUnit(step.unit ?? this.stages?.index ?? recording.units.length - 1);
    this.point(null);
    this.lightStep();
    tellStep(
      recording,
      step,
      step.unit === undefined ? "" : this.stages.text(step) || "(no source)",
    );
    showEnding(recording, step);
    showOutput(recording, step);
    this.memory.show(step);

    const position = `${(this.index + 1).toLocaleString("en")} of ${recording.steps.length.toLocaleString("en")}`;
    byId("position").textContent = `Step ${position}`;
    byId("slider").value = this.index;
    byId("slider").setAttribute("aria-valuetext", position);
    for (const id of ["first", "back"]) byId(id).setAttribute("aria-disabled", this.index === 0);
    for (const id of ["forward", "over", "out", "last"])
      byId(id).setAttribute("aria-disabled", this.index === recording.last);
  }

  // The call and the end of a whole file have no line of their own.
  lightStep() {
    const step = this.recording.steps[this.index];
    const isWholeFile = this.stages.nodes.get(step.node)?.kind === "chunk";
    this.stages.light("current", step.unit === this.stages.index && !isWholeFile ? step : null);
  }

  setView(view) {
    document.body.dataset.view = view;
    for (const button of document.querySelectorAll("button[data-view]")) {
      button.setAttribute("aria-pressed", button.dataset.view === view);
    }
    this.arrange();
  }

  // A large heap gets the window's whole height.
  arrange() {
    document.body.classList.remove("large-heap");
    byId("memory-panel").hidden = false;
    if (document.body.dataset.view === "all")
      document.body.classList.toggle("large-heap", this.memory.isCramped());
    this.goTo(this.index);
  }

  changeZoom(factor) {
    this.zoom = Math.max(0.7, Math.min(2, this.zoom * factor));
    document.documentElement.style.setProperty("--zoom", this.zoom);
    this.arrange();
  }

  // ---- Pointing ----

  point(pointed, shouldScroll = false) {
    if (!this.stages || (!pointed && !this.pointed)) return;
    this.pointed = pointed;
    const target = this.stages.targets.get(pointed?.item);
    this.stages.light("pointed", target, shouldScroll ? null : pointed?.panel);
    byId("pointed").textContent = target ? this.stages.describe(target) : "";
  }

  pointAt(panel, event) {
    const item = event.target.closest(".item") ?? event.target;
    if (item !== this.pointed?.item)
      this.point(this.stages.targets.has(item) ? { panel, item } : null);
  }

  // The keyboard starts from what is lit already.
  movePointer(panel, distance) {
    const items = this.stages.items[panel];
    const lit = (className) => items.findIndex((item) => item.classList.contains(className));
    const index =
      this.pointed?.panel === panel
        ? items.indexOf(this.pointed.item) + distance
        : Math.max(0, this.pointed ? lit("is-pointed") : lit("is-current"));
    if (items[index]) this.point({ panel, item: items[index] }, true);
  }

  runToPointed() {
    const target = this.stages.targets.get(this.pointed?.item);
    const range = target && this.stages.nodeOf(target);
    if (range) this.goTo(this.recording.nextAt(this.index, this.stages.index, range));
  }
}

function setTheme(isDark) {
  document.documentElement.dataset.theme = isDark ? "dark" : "light";
}

// By the id of the button, if there is one.
function commandsOf(player) {
  const { recording } = player;
  return {
    first: { keys: ["home"], run: () => player.goTo(0) },
    back: { keys: ["arrowleft", "pageup"], run: () => player.goTo(player.index - 1) },
    forward: { keys: ["arrowright", "pagedown"], run: () => player.goTo(player.index + 1) },
    over: { keys: ["n"], run: () => player.goTo(recording.over(player.index, 1)) },
    backOver: { keys: ["p"], run: () => player.goTo(recording.over(player.index, -1)) },
    out: { keys: ["o"], run: () => player.goTo(recording.out(player.index)) },
    landmark: {
      keys: ["c"],
      run: () => player.goTo(recording.find(player.index, 1, Recording.isLandmark)),
    },
    last: { keys: ["end"], run: () => player.goTo(recording.last) },
    all: { keys: ["1"], run: () => player.setView("all") },
    front: { keys: ["2"], run: () => player.setView("front") },
    memory: { keys: ["3"], run: () => player.setView("memory") },
    larger: { keys: ["+", "="], run: () => player.changeZoom(1.1) },
    smaller: { keys: ["-"], run: () => player.changeZoom(1 / 1.1) },
    stopPointing: { keys: ["escape"], run: () => player.point(null) },
    theme: { keys: ["t"], run: () => setTheme(document.documentElement.dataset.theme !== "dark") },
    keys: { keys: ["?"], run: () => byId("help").showModal() },
  };
}

function connectCommands(player) {
  const commands = commandsOf(player);
  for (const button of document.querySelectorAll("header button")) {
    button.addEventListener("click", commands[button.id || button.dataset.view].run);
  }
  document.addEventListener("keydown", (event) => {
    if (
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      byId("help").open ||
      event.target === byId("unit")
    )
      return;
    const command = Object.values(commands).find(({ keys }) =>
      keys.includes(event.key.toLowerCase()),
    );
    if (!command) return;
    event.preventDefault();
    command.run();
  });
  byId("slider").addEventListener("input", () => player.goTo(Number(byId("slider").value)));
  byId("unit").addEventListener("change", () => {
    player.showUnit(Number(byId("unit").value));
    player.lightStep();
  });
  addEventListener("resize", () => player.arrange());
}

function connectPointing(player) {
  for (const panel of Object.keys(player.stages.items)) {
    // Not `pointerover`, which also comes when the panel scrolls under a resting pointer.
    byId(panel).addEventListener("pointermove", (event) => player.pointAt(panel, event));
    byId(panel).addEventListener("pointerleave", () => player.point(null));
    byId(panel).addEventListener("click", (event) => {
      player.pointAt(panel, event);
      if (getSelection().isCollapsed) player.runToPointed();
    });
    byId(panel).addEventListener("keydown", (event) => {
      const distance = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (event.key === "Enter") player.runToPointed();
      if (!distance || player.stages.items[panel].length === 0) return;
      event.preventDefault();
      player.movePointer(panel, distance);
    });
  }
}

function describeRun(recording) {
  const { units, steps, last } = recording;
  document.title = `${units[0].name} – Berry replay`;
  byId("unit").hidden = units.length === 1;
  byId("unit-name").textContent = units.length === 1 ? units[0].name : "";
  for (const [index, unit] of units.entries()) byId("unit").add(new Option(unit.name, index));
  byId("notice").textContent = limitNotice(recording);
  byId("notice").hidden = !recording.stopped_by;
  byId("slider").max = last;
  // So that the slider keeps its length as the number grows.
  byId("position").style.minWidth = `${2 * steps.length.toLocaleString("en").length + 7}ch`;
  for (const step of steps.filter(Recording.isLandmark)) {
    const mark = byId("landmarks").appendChild(element("i", step.kind));
    mark.style.left = `${(100 * step.index) / last}%`;
  }
}

function start() {
  const darkness = matchMedia("(prefers-color-scheme: dark)");
  setTheme(darkness.matches);
  darkness.addEventListener("change", () => setTheme(darkness.matches));

  const recording = new Recording(JSON.parse(byId("recording").textContent));
  describeRun(recording);
  const player = new Player(recording);
  player.setView("all");
  connectCommands(player);
  connectPointing(player);

  // A link such as replay.html#12 opens at that step.
  const followLink = () => player.goTo((parseInt(location.hash.slice(1), 10) || 1) - 1);
  addEventListener("hashchange", followLink);
  followLink();
}

start();
