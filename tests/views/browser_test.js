// Opens replays in headless Chromium and uses them as a person would. Start it by browser_test.sh.
"use strict";

const assert = require("node:assert/strict");
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { after, before, test } = require("node:test");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const EXAMPLES = path.join(__dirname, "../../examples/replay");
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "berry-test-"));
let browser;

before(async () => {
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
});

after(async () => {
  await browser?.close();
  fs.rmSync(folder, { recursive: true });
});

function writeScript(name, content) {
  const file = path.join(folder, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
  return file;
}

// Runs the script, opens its replay, and hands both to `use`. The page may neither complain nor ask for anything.
async function withReplay(script, use, { flags = [], ...pageOptions } = {}) {
  const file = path.join(folder, "replay.html");
  const run = spawnSync(process.env.BERRY, [...flags, `--replay=${file}`, script], {
    encoding: "utf8",
  });
  assert.ok(run.status === 0 || run.status === 1, run.stderr);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...pageOptions });
  const url = pathToFileURL(file).href,
    troubles = [];
  page.on("console", (message) => troubles.push(`console: ${message.text()}`));
  page.on("pageerror", (error) => troubles.push(error.stack));
  page.on("dialog", (dialog) => troubles.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on(
    "request",
    (request) => request.url() === url || troubles.push(`request: ${request.url()}`),
  );
  await page.goto(url);
  await use(page, run);
  await page.close();
  assert.deepEqual(troubles, []);
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

const texts = (page, selector) => page.locator(selector).allTextContents();
const joined = async (page, selector) => (await texts(page, selector)).join("");
const current = (page) => joined(page, "#source .is-current");

// Such as ["Node #4: count 0, garbage"], as the trace words it.
function counts(page) {
  return page.$$eval(".box:not(.is-freed)", (boxes) =>
    boxes.map(
      (box) =>
        `${box.querySelector(".label").textContent} ${box.querySelector(".number").textContent}: ` +
        `count ${box.querySelector(".count").textContent.split("→").at(-1)}${box.classList.contains("is-garbage") ? ", garbage" : ""}`,
    ),
  );
}

// Runs in the page. Goes through every step, and lists whatever overlaps, is cut off or has moved.
function findLayoutFaults() {
  const faults = new Set(),
    places = new Map();
  const all = (selector) => [...document.querySelectorAll(selector)];
  const meet = (a, b) =>
    a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
  const slider = document.getElementById("slider");
  for (
    let step = 0;
    step <= slider.max;
    step += slider.max > 100 && step < slider.max ? Math.min(13, slider.max - step) : 1
  ) {
    slider.value = step;
    slider.dispatchEvent(new Event("input"));
    if (document.getElementById("memory-panel").hidden) continue;
    const panel = document.getElementById("heap").getBoundingClientRect();
    const shapes = all(".box, .box .tab").map((each) => ({
      text: each.textContent,
      rect: each.getBoundingClientRect(),
    }));
    shapes.forEach(({ text, rect }, i) => {
      if (
        rect.left < panel.left ||
        rect.right > panel.right ||
        rect.top < panel.top ||
        rect.bottom > panel.bottom
      )
        faults.add(`outside: ${text}`);
      if (shapes.slice(0, i).some((other) => meet(rect, other.rect)))
        faults.add(`overlap: ${text}`);
    });
    for (const box of all(".box")) {
      const place = `${box.offsetLeft} ${box.offsetTop}`;
      if ((places.get(box.dataset.number) ?? place) !== place)
        faults.add(`moved: ${box.textContent}`);
      places.set(box.dataset.number, place);
    }
    for (const each of all(".box .label, .box .row > *, #variables, #source, #story p, html")) {
      if (each.scrollWidth > each.clientWidth)
        faults.add(`cut off: ${each.textContent.slice(0, 80)}`);
    }
    const origin = document.getElementById("graph").getBoundingClientRect();
    for (const shaft of step === Number(slider.max) ? all(".arrow .shaft") : []) {
      for (let along = 0, length = shaft.getTotalLength(); along < length; along += 6) {
        const point = shaft.getPointAtLength(along),
          x = origin.left + point.x,
          y = origin.top + point.y;
        const crossed = shapes.find(({ rect }) =>
          meet(rect, { left: x, right: x, top: y, bottom: y }),
        );
        if (crossed) faults.add(`crossed: ${crossed.text}`);
      }
    }
  }
  if (document.documentElement.scrollHeight > innerHeight) faults.add("the page scrolls");
  return places.size > 0 ? [...faults] : ["no boxes"];
}

test("steps both ways, over and out, by key, button and slider", () =>
  withReplay(path.join(EXAMPLES, "closure.be"), async (page, run) => {
    await press(page, "n", "n");
    assert.equal(await current(page), "var tick = make_counter()");
    await press(page, "ArrowRight");
    assert.equal(await current(page), "make_counter");
    await press(page, "ArrowRight", "n", "n");
    assert.equal(await current(page), "return def ()");
    assert.deepEqual(await texts(page, ".frame.is-running .row > *"), [
      "slot 0",
      "count",
      "cell #2",
    ]);
    await press(page, "p");
    assert.equal(await current(page), "var count = 0");
    assert.deepEqual(await texts(page, ".frame.is-running .row"), []);
    await press(page, "o");
    assert.equal(
      await page.textContent("#story-headline"),
      "make_counter() gives function <anonymous> #3",
    );
    await page.click("#back");
    assert.deepEqual(await texts(page, ".frame h3"), ["globals", "<module>", "make_counter"]);
    assert.deepEqual(await counts(page), [
      "def make_counter #1: count 2",
      "cell #2: count 2",
      "def <anonymous> #3: count 1",
    ]);
    assert.deepEqual(await texts(page, ".box .tab"), ["+1 interpreter", "+1 interpreter"]);

    await press(page, "End");
    assert.equal(await page.textContent("#output"), run.stdout);
    await press(page, "ArrowLeft", "ArrowLeft");
    assert.deepEqual(await texts(page, ".is-freed .number"), ["#3", "#2"]);
    await page.locator("#slider").fill("4");
    assert.match(await page.textContent("#position"), /^Step 5 of/);
    assert.equal(await page.textContent("#output"), "");
  }));

test("every value is the one that the trace shows, at the same source", () =>
  withReplay(
    path.join(EXAMPLES, "cycle.be"),
    async (page, run) => {
      const shown = await page.evaluate(() => {
        const lines = [],
          text = (selector) =>
            [...document.querySelectorAll(selector)].map((each) => each.textContent).join("");
        while (document.getElementById("forward").ariaDisabled === "false") {
          document.getElementById("forward").click();
          if (text("#story-kind") === "value")
            lines.push(
              `${text("#source .is-current")} => ${text("#story-headline code:last-child")}`,
            );
        }
        return lines;
      });
      assert.deepEqual(
        shown,
        [...run.stderr.matchAll(/^\S+ +(.* => .*)$/gm)].map((match) => match[1]),
      );
      assert.ok(shown.length > 10);
    },
    { flags: ["--trace"] },
  ));

test("a cycle is collected phase by phase, with the counts of the run", () =>
  withReplay(
    path.join(EXAMPLES, "cycle.be"),
    async (page, run) => {
      const phases = run.stderr
        .split("* collection:")
        .slice(1, 4)
        .map((part) => [...part.matchAll(/^ +\S+ +(.*: count .*)$/gm)].map((match) => match[1]));
      assert.equal(phases[2].at(-1), "Node #5: count 0, garbage");
      await press(page, "c");
      assert.equal(await current(page), "gc.collect()");
      for (const [index, phase] of phases.entries()) {
        assert.deepEqual(await counts(page), phase);
        assert.equal(await page.locator(".arrow.uncounted").count(), [0, 3, 2][index]);
        await press(page, "ArrowRight");
      }
      assert.deepEqual(await texts(page, ".is-freed .number"), ["#4", "#5"]);
      await press(page, "ArrowRight");
      assert.equal(await page.locator(".box").count(), 3);
      await press(page, "ArrowLeft", "ArrowLeft", "ArrowLeft");
      assert.deepEqual(await counts(page), phases[1]);
    },
    { flags: ["--trace"] },
  ));

test("pointing at one stage lights the others, by mouse or by keyboard", () =>
  withReplay(path.join(EXAMPLES, "closure.be"), async (page) => {
    await page
      .locator("#source span", { hasText: /^count$/ })
      .last()
      .hover();
    assert.equal(await page.textContent("#pointed"), "count: upvalue 0 ← slot 0 of make_counter");
    assert.deepEqual(await texts(page, ".is-pointed"), [
      "count",
      "countNAME",
      "name count",
      "slot 0 count, in a cell",
      "upvalue 0 count ← slot 0",
    ]);
    assert.equal(await page.locator(".is-use").count(), 3);
    await page.locator("#tree .item", { hasText: "compound_assign" }).hover();
    assert.equal(await joined(page, "#source .is-pointed"), "count += 1");
    await page.locator("#scopes .item", { hasText: "builtin print" }).click();
    assert.equal(await current(page), "print");

    await page.focus("#source");
    await press(page, "Tab", "Tab", "Tab", "ArrowDown", "ArrowDown", "ArrowDown");
    assert.deepEqual(await texts(page, "#tokens .is-pointed"), ["tickNAME"]);
    assert.equal(await page.textContent("#pointed"), "tick: global");
    await press(page, "Enter");
    assert.equal(await current(page), "tick");
  }));

test("a failing run ends on its traceback", async () => {
  await withReplay(path.join(EXAMPLES, "exception.be"), async (page, run) => {
    assert.ok(await page.isHidden("#ending"));
    await press(page, "End");
    assert.ok(await page.isVisible("#ending"));
    assert.equal(await page.textContent("#ending"), run.stderr);
    assert.equal(await current(page), "total += mark");
  });
  await withReplay(writeScript("broken.be", "print(1 +"), async (page, run) => {
    assert.equal(await page.textContent("#ending"), run.stderr);
    assert.equal(await page.textContent("#source"), "print(1 +");
  });
});

test("the page says that recording stopped, and still has the output", () =>
  withReplay(
    writeScript("long.be", "def down(n) return n ? down(n - 1) : [] end\nprint(down(5000))"),
    async (page) => {
      assert.match(await page.innerText("#notice"), /stopped at its limit of 10,000 steps/);
      await press(page, "End");
      assert.equal(await page.textContent("#output"), "[]\n");
      await press(page, "ArrowLeft");
      assert.match(await page.textContent("#variables"), /1,\d+ outer calls/);
    },
  ));

test("the source follows the run into other files", () => {
  writeScript("helper.be", "return 40 + 2");
  return withReplay(writeScript("main.be", "import helper"), async (page) => {
    await press(page, "ArrowRight", "ArrowRight", "ArrowRight");
    assert.equal(await current(page), "return 40 + 2");
    await press(page, "o");
    assert.equal(await current(page), "import helper");
    await page.selectOption("#unit", "1");
    assert.equal(await page.textContent("#source"), "return 40 + 2");
  });
});

test("markup in strings, names and the path stays text", () => {
  const markup = "</script><!--<img src=x onerror=alert(1)>&lt;";
  const code = `var m = module("<u>"), s = "é" + '${markup}' # <script>\nm.("<s>") = {s: 1}\nprint(s) raise s, "`;
  const script = writeScript(
    `${markup}.be`,
    Buffer.concat([Buffer.from(code), Buffer.from([0xff, 0xc3]), Buffer.from('" + s')]),
  );
  return withReplay(script, async (page, run) => {
    assert.equal(await page.textContent("#unit-name"), script);
    assert.ok((await page.title()).startsWith(script));
    await press(page, "c");
    assert.equal(await current(page), 'raise s, "\ufffd\ufffd" + s');
    assert.ok((await page.textContent("#source")).startsWith(code.split("\n")[0]));
    for (const text of ["module <u>", "<s>", markup])
      assert.ok((await page.textContent("#heap")).includes(text), text);
    await press(page, "End");
    assert.equal(await page.textContent("#output"), run.stdout);
    assert.ok((await page.textContent("#ending")).includes(markup));
    assert.equal(await page.locator("img, u, s").count(), 0);
    assert.equal(await page.locator("script").count(), 2);
  });
});

test("the theme follows the system until it is switched, and the help opens by key", () =>
  withReplay(
    path.join(EXAMPLES, "closure.be"),
    async (page) => {
      const scheme = () => page.evaluate(() => getComputedStyle(document.body).colorScheme);
      assert.equal(await scheme(), "dark");
      await press(page, "t", "?");
      assert.equal(await scheme(), "light");
      assert.ok(await page.isVisible("#help"));
      await press(page, "Escape");
      assert.ok(await page.isHidden("#help"));
    },
    { colorScheme: "dark" },
  ));

for (const script of [
  ...["closure", "cycle", "exception"].map((name) => path.join(EXAMPLES, `${name}.be`)),
  path.join(__dirname, "thirty.be"),
]) {
  test(`nothing overlaps, moves or is cut off: ${path.basename(script)}`, () =>
    withReplay(script, async (page) => {
      for (const [width, height] of [
        [1280, 720],
        [1366, 768],
        [1920, 1080],
      ]) {
        await page.setViewportSize({ width, height });
        await press(page, "1");
        assert.deepEqual(await page.evaluate(findLayoutFaults), [], `at ${width}x${height}`);
      }
    }));
}
