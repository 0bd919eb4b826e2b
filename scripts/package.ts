/**
 * Builds the tarball. This is not a `build`, `prepare` or `prepack` script, because with any of
 * those npm fails to install globally from a git URL. Arguments go on to `npm pack`.
 */
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compile } from "../lib/compile.js";
import { ENTRIES } from "../lib/load.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const stage = mkdtempSync(join(tmpdir(), "rasterscope-"));
try {
  for (const name of [...manifest.files, "README.md", "LICENSE"]) {
    cpSync(name, join(stage, name), { recursive: true });
  }
  for (const [entry, source] of Object.entries(ENTRIES)) {
    await compile(entry, source, join(stage, "dist"));
  }
  // Compiled code needs neither the compiler nor the library's stand-in.
  for (const name of ["compile.js", "index.js"]) rmSync(join(stage, "lib", name));
  manifest.files.push("dist");
  manifest.exports["."] = { types: manifest.types, default: "./dist/index.js" };
  writeFileSync(join(stage, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);

  const pack = ["pack", stage, "--loglevel=warn", ...process.argv.slice(2)];
  execFileSync(process.execPath, [process.env.npm_execpath ?? "", ...pack], { stdio: "inherit" });
} finally {
  rmSync(stage, { recursive: true, force: true });
}
