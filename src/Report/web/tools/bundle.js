// Builds dist/, which is committed so that the .NET build needs no Node. With --check, fails if dist/ is not what the sources give.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

const root = join(import.meta.dirname, "..");
const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: [
    { in: "src/main.tsx", out: "report" },
    { in: "src/report.css", out: "report" },
  ],
  outdir: "dist",
  bundle: true,
  minify: true,
  legalComments: "none",
  target: "es2022",
  metafile: true,
  write: false,
});

const bundled = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
const packages = new Set(
  bundled.flatMap(([path, use]) => (use.bytesInOutput > 0 ? (/^node_modules\/([^/]+)/.exec(path)?.[1] ?? []) : [])),
);
const licences = [...packages]
  .sort()
  .map((name) => `${name}\n\n${readFileSync(join(root, "node_modules", name, "LICENSE"), "utf8").trim()}\n`);

const files = new Map(outputFiles.map((file) => [basename(file.path), file.text]));
const script = files.get("report.js") ?? "";
if (/<\/script|<!--/i.test(script)) throw new Error("The script holds text that would end its element in the page.");

// The page's content security policy lets this script run, and no other.
files.set("report.js.hash", `sha256-${createHash("sha256").update(script).digest("base64")}\n`);
files.set("THIRD-PARTY.txt", licences.join(`\n${"-".repeat(80)}\n\n`));

for (const [name, text] of files) {
  const path = join(root, "dist", name);
  if (!process.argv.includes("--check")) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    console.error(`dist/${name} is out of date. Run "npm run build" and commit the result.`);
    process.exitCode = 1;
  }
}
