// Solves the example, and saves a screenshot of its report as docs/images/report.png.
// The variable STOPEGRID names a built stopegrid. Without it, one is built.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const repository = join(import.meta.dirname, "../../../..");

/**
 * @param {string} program
 * @param {string[]} args
 */
function run(program, args) {
  execFileSync(program, args, { stdio: "inherit" });
}

/** @param {string[]} args */
function runStopeGrid(args) {
  if (process.env.STOPEGRID) run(process.env.STOPEGRID, args);
  else run("dotnet", ["run", "-c", "Release", "--project", join(repository, "src/Client"), "--", ...args]);
}

const scratch = mkdtempSync(join(tmpdir(), "stopegrid-"));
try {
  runStopeGrid(["example", join(scratch, "demo"), "--solve"]);
  const screenshotTool = join(import.meta.dirname, "screenshot.js");
  const report = join(scratch, "demo/out/report.html");
  const options = ["--views", "top", "--stope", "S010", "--look", "Oblique"];
  run(process.execPath, [screenshotTool, report, join(scratch, "report"), ...options]);
  copyFileSync(join(scratch, "report-top.png"), join(repository, "docs/images/report.png"));
} finally {
  rmSync(scratch, { recursive: true });
}
