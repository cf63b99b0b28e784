// Builds dist/, which is committed so that the .NET build needs no Node.
// With --check it writes nothing, and fails if dist/ differs from what the sources give.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

const root = join(import.meta.dirname, "..");

/**
 * The names of the packages that have code in the bundle, in order.
 * @param {import("esbuild").Metafile} metafile
 */
function listBundledPackages(metafile) {
  /** @type {Set<string>} */
  const names = new Set();
  for (const output of Object.values(metafile.outputs)) {
    for (const [path, { bytesInOutput }] of Object.entries(output.inputs)) {
      const name = /^node_modules\/([^/]+)/.exec(path)?.[1];
      if (name && bytesInOutput > 0) names.add(name);
    }
  }
  return [...names].sort();
}

/** @param {string[]} packages */
function joinLicences(packages) {
  const licences = packages.map((name) => {
    const text = readFileSync(join(root, "node_modules", name, "LICENSE"), "utf8");
    return `${name}\n\n${text.trim()}\n`;
  });
  return licences.join(`\n${"-".repeat(80)}\n\n`);
}

/** The text of each file of dist/, by its name. */
async function buildFiles() {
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
  const files = new Map(outputFiles.map((file) => [basename(file.path), file.text]));
  const script = files.get("report.js") ?? "";
  if (/<\/script|<!--/i.test(script)) throw new Error("The script holds text that would end its element in the page.");

  // The page's content security policy lets only the script with this hash run.
  const hash = createHash("sha256").update(script).digest("base64");
  files.set("report.js.hash", `sha256-${hash}\n`);
  files.set("THIRD-PARTY.txt", joinLicences(listBundledPackages(metafile)));
  return files;
}

const onlyCheck = process.argv.includes("--check");
for (const [name, text] of await buildFiles()) {
  const path = join(root, "dist", name);
  if (!onlyCheck) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    console.error(`dist/${name} is out of date. Run "npm run build" and commit the result.`);
    process.exitCode = 1;
  }
}
