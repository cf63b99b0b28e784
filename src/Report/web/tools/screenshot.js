// Takes screenshots of a report as a laptop or a phone shows it.
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { chromium } from "playwright-core";

/** @import { Browser, Page } from "playwright-core" */

const USAGE = `Usage: npm run screenshot -- REPORT.html PREFIX [--views LIST] [--stope ID] [--level NAME]
  [--look Top|Long|End] [--line NAME] [--blocks NAME] [--phone]
Writes PREFIX-VIEW.png for each view. LIST is any of 3d,plan,section (the default), top (the first screen), page (all
of it) and pdf (A4, portrait and landscape). --stope and --level move the plan and section too. --line is the
section's, such as "Along strike", and --blocks is what colours the blocks, such as "Why ore was left".`;

/** The views that show one enlarged panel, in the order that the page has those panels. */
const PANEL_VIEWS = ["3d", "plan", "section"];
const ALL_VIEWS = [...PANEL_VIEWS, "top", "page", "pdf"];

const LAPTOP = { viewport: { width: 1366, height: 768 } };
const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

/** Milliseconds. Software WebGL can be very slow, but a mistyped option should fail soon. */
const TIMEOUT = 120_000;
const OPTION_TIMEOUT = 20_000;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    views: { type: "string", default: PANEL_VIEWS.join(",") },
    stope: { type: "string" },
    level: { type: "string" },
    look: { type: "string" },
    line: { type: "string" },
    blocks: { type: "string" },
    phone: { type: "boolean" },
    help: { type: "boolean" },
  },
});

function findBrowser() {
  const candidates = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  return process.env.STOPEGRID_BROWSER ?? candidates.find(existsSync);
}

/**
 * Opens a report with the network off, and sets its controls as the options ask.
 * @param {Browser} browser
 * @param {string} path
 */
async function openReport(browser, path) {
  const page = await browser.newPage({ ...(options.phone ? PHONE : LAPTOP), offline: true });
  page.setDefaultTimeout(TIMEOUT);
  page.on("pageerror", (error) => console.error(error));
  page.on("console", (message) => {
    if (message.type() === "error") console.error(message.text());
  });
  await page.goto(pathToFileURL(path).href + (options.stope ? `#${options.stope}` : ""));
  await page.locator("main").waitFor();

  const choices = { Level: options.level, Line: options.line, Blocks: options.blocks };
  for (const [control, label] of Object.entries(choices)) {
    if (label) await page.getByLabel(control, { exact: true }).selectOption({ label }, { timeout: OPTION_TIMEOUT });
  }
  return page;
}

/**
 * Waits for two animation frames, by when the page has drawn its last change.
 * @param {Page} page
 */
async function waitUntilDrawn(page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/**
 * Arranges the page for one view, saves it, and returns the path of the file.
 * @param {Page} page
 * @param {string} view
 * @param {string} prefix
 */
async function captureView(page, view, prefix) {
  const isPanel = PANEL_VIEWS.includes(view);
  const enlargeButton = page.locator("button.enlarge").nth(PANEL_VIEWS.indexOf(view));
  if (isPanel) await enlargeButton.dispatchEvent("click");
  await waitUntilDrawn(page);
  if (view === "3d" || (!isPanel && options.look)) {
    const directionButton = page.locator(".viewport button", { hasText: options.look ?? "Oblique" }).first();
    await directionButton.dispatchEvent("click");
    await waitUntilDrawn(page);
  }

  const path = view === "pdf" ? `${prefix}.pdf` : `${prefix}-${view}.png`;
  if (view === "pdf") {
    await page.pdf({ path, format: "A4" });
    await page.pdf({ path: `${prefix}-landscape.pdf`, format: "A4", landscape: true });
  } else {
    await page.screenshot({ path, fullPage: view === "page" });
  }
  if (isPanel) await enlargeButton.dispatchEvent("click");
  return path;
}

// npm runs a script in the package's folder. INIT_CWD is the folder that npm was called from.
const [report, prefix] = positionals.map((path) => resolve(process.env.INIT_CWD ?? ".", path));
const views = options.views.split(",");
if (!report || !prefix || !views.every((view) => ALL_VIEWS.includes(view))) {
  console.error(USAGE);
  process.exit(options.help ? 0 : 2);
}

const executablePath = findBrowser();
if (!executablePath) {
  console.error("No browser was found. Put chromium on PATH, or set STOPEGRID_BROWSER to Chrome or Edge.");
  process.exit(2);
}

// Software WebGL is slow, and plans and sections do not need it.
const needsWebGl = views.some((view) => view !== "plan" && view !== "section");
const browser = await chromium.launch({
  executablePath,
  args: [needsWebGl ? "--enable-unsafe-swiftshader" : "--disable-3d-apis"],
});
try {
  const page = await openReport(browser, report);
  for (const view of views) console.log(await captureView(page, view, prefix));
} finally {
  await browser.close();
}
