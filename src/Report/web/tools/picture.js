// Solves the example and takes docs/images/report.png. STOPEGRID names a built stopegrid; without it, one is built.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const repository = join(import.meta.dirname, "../../../..");
const scratch = mkdtempSync(join(tmpdir(), "stopegrid-"));
const run = (/** @type {string} */ program, /** @type {string[]} */ ...words) =>
  execFileSync(program, words, { stdio: "inherit" });
try {
  const example = ["example", join(scratch, "demo"), "--solve"];
  if (process.env.STOPEGRID) run(process.env.STOPEGRID, ...example);
  else run("dotnet", "run", "-c", "Release", "--project", join(repository, "src/Client"), "--", ...example);
  run(
    process.execPath,
    join(import.meta.dirname, "screenshot.js"),
    join(scratch, "demo/out/report.html"),
    join(scratch, "report"),
    "--views",
    "top",
    "--stope",
    "S010",
    "--look",
    "Oblique",
  );
  copyFileSync(join(scratch, "report-top.png"), join(repository, "docs/images/report.png"));
} finally {
  rmSync(scratch, { recursive: true });
}
