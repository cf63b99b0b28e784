// Takes pictures of a report as a laptop or a phone shows it.
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { chromium } from "playwright-core";

const USAGE = `Usage: npm run screenshot -- REPORT.html PREFIX [--views LIST] [--stope ID] [--level NAME]
  [--look Top|Long|End] [--line NAME] [--blocks NAME] [--phone]
Writes PREFIX-VIEW.png for each view. LIST is any of 3d,plan,section (the default), top (the first screen), page (all
of it) and pdf (A4, portrait and landscape). --stope and --level move the plan and section too. --line is the
section's, such as "Along strike", and --blocks is what colours the blocks, such as "Why ore was left".`;

const text = /** @type {const} */ ({ type: "string" });
const flag = /** @type {const} */ ({ type: "boolean" });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    views: { ...text, default: "3d,plan,section" },
    stope: text,
    level: text,
    look: text,
    line: text,
    blocks: text,
    phone: flag,
    help: flag,
  },
});
// npm runs a script in the package's folder, and says where it was called from.
const [report, prefix] = positionals.map((path) => resolve(process.env.INIT_CWD ?? ".", path));
const views = values.views.split(",");
if (!report || !prefix || !views.every((view) => ["3d", "plan", "section", "top", "page", "pdf"].includes(view))) {
  console.error(USAGE);
  process.exit(values.help ? 0 : 2);
}

const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
const executablePath = process.env.STOPEGRID_BROWSER ?? onPath.find(existsSync);
if (!executablePath) {
  console.error("No browser was found. Put chromium on PATH, or set STOPEGRID_BROWSER to Chrome or Edge.");
  process.exit(2);
}

// Software WebGL is slow, and plans and sections do without it.
const flat = views.every((view) => view === "plan" || view === "section");
const browser = await chromium.launch({
  executablePath,
  args: [flat ? "--disable-3d-apis" : "--enable-unsafe-swiftshader"],
});
try {
  const device = values.phone
    ? { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true }
    : { viewport: { width: 1366, height: 768 } };
  const page = await browser.newPage({ ...device, offline: true });
  page.setDefaultTimeout(120_000);
  page.on("pageerror", (error) => console.error(error));
  page.on("console", (message) => {
    if (message.type() === "error") console.error(message.text());
  });
  await page.goto(pathToFileURL(report).href + (values.stope ? `#${values.stope}` : ""));
  await page.locator("main").waitFor();
  for (const [name, label] of Object.entries({ Level: values.level, Line: values.line, Blocks: values.blocks })) {
    if (label) await page.getByLabel(name, { exact: true }).selectOption({ label }, { timeout: 20_000 });
  }

  for (const view of views) {
    const path = view === "pdf" ? `${prefix}.pdf` : `${prefix}-${view}.png`;
    const panel = ["3d", "plan", "section"].indexOf(view);
    const enlarge = page.locator("button.grow").nth(panel);
    if (panel >= 0) await enlarge.dispatchEvent("click");
    const drawn = () =>
      page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await drawn();
    if (view === "3d" || (panel < 0 && values.look)) {
      await page
        .locator(".viewport button", { hasText: values.look ?? "Oblique" })
        .first()
        .dispatchEvent("click");
      await drawn();
    }
    await (view === "pdf" ? page.pdf({ path, format: "A4" }) : page.screenshot({ path, fullPage: view === "page" }));
    if (view === "pdf") await page.pdf({ path: `${prefix}-landscape.pdf`, format: "A4", landscape: true });
    if (panel >= 0) await enlarge.dispatchEvent("click");
    console.log(path);
  }
} finally {
  await browser.close();
}
