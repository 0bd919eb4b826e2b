/**
 * Writes lib/index.js and lib/types from src/index.ts. They are committed, since a git install
 * runs no build. With --check it writes nothing, and fails if they are out of date.
 */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import * as library from "../src/index.ts";

const HEADER = "// Written by `npm run library`. Do not edit.\n";

function standIn(): string {
  const names = Object.keys(library).map((name) => `  ${name},\n`);
  return `import { load } from "./load.js";\n\nexport const {\n${names.join("")}} = await load("index");\n`;
}

/** The declarations of the index, and of only those files that they lead to. */
function declarations(): Map<string, string> {
  const all = mkdtempSync(join(tmpdir(), "rasterscope-"));
  const found = new Map<string, string>();
  const visit = (name: string): void => {
    const path = join("lib/types", name);
    if (found.has(path)) return;
    const text = readFileSync(join(all, name), "utf8");
    found.set(path, text);
    for (const [, imported] of text.matchAll(/(?:from |import\()"(\.[^"]+)\.ts"/g)) {
      visit(join(dirname(name), `${imported}.d.ts`));
    }
  };
  try {
    const tsc = ["exec", "--", "tsc", "--project", "tsconfig.types.json", "--outDir", all];
    execFileSync(process.execPath, [process.env.npm_execpath ?? "", ...tsc], { stdio: "inherit" });
    visit("index.d.ts");
  } finally {
    rmSync(all, { recursive: true, force: true });
  }
  return found;
}

const files = declarations().set("lib/index.js", standIn());
if (process.argv.includes("--check")) {
  for (const [path, text] of files) {
    if (existsSync(path) && readFileSync(path, "utf8") === HEADER + text) continue;
    console.error(`${path} is out of date; run "npm run library"`);
    process.exitCode = 1;
  }
} else {
  rmSync("lib/types", { recursive: true, force: true });
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, HEADER + text);
  }
}
