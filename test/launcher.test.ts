import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import manifest from "../package.json";
import { ROOT, scratchFolder } from "./support/cli.ts";

/** The real launcher, around a source that prints one word from a late part. */
function clone({ installed = true } = {}) {
  const root = scratchFolder({ "package.json": '{ "type": "module" }' });
  for (const name of ["bin", "lib"])
    cpSync(join(ROOT, name), join(root, name), { recursive: true });
  if (installed) symlinkSync(join(ROOT, "node_modules"), join(root, "node_modules"), "junction");
  mkdirSync(join(root, "src/cli"), { recursive: true });
  writeFileSync(join(root, "src/cli/common-code.ts"), "");
  writeFileSync(
    join(root, "src/cli/main.ts"),
    'export const main = async () => console.log((await import("./word.ts")).word);',
  );
  const save = (word) => {
    writeFileSync(join(root, "src/cli/word.ts"), `export const word: string = "${word}";`);
    utimesSync(join(root, "src/cli/word.ts"), 1000, 1000);
  };
  save("one");
  const start = (...flags) =>
    promisify(execFile)(process.execPath, [...flags, join(root, "bin/rasterscope.js")]).then(
      ({ stdout }) => stdout.trim(),
      ({ stderr }) => stderr,
    );
  return { root, save, start };
}

test("starts at the same moment share one cache folder", async () => {
  const { root, start } = clone();
  expect(await Promise.all([start(), start(), start()])).toEqual(["one", "one", "one"]);
  expect(readdirSync(join(root, ".cache"))).toHaveLength(1);
});

test("an edit that keeps the size and the date still shows", async () => {
  const { save, start } = clone();
  await start();
  save("two");
  expect(await start()).toBe("two");
});

test("it runs where the cache cannot be written", async () => {
  const { root, start } = clone();
  writeFileSync(join(root, ".cache"), "");
  expect(await start()).toBe("one");
});

test("a clone with no packages says what to run", async () => {
  expect(await clone({ installed: false }).start()).toMatch(/^rasterscope: .*"npm ci".*\n$/);
});

test("a Node older than engines allows gets one line", async () => {
  const { root, start } = clone();
  const old = join(root, "old.cjs");
  writeFileSync(old, 'Object.defineProperty(process.versions, "node", { value: "20.5.1" });');
  const oldest = manifest.engines.node.replace(">=", "");
  expect(await start("--require", old)).toMatch(new RegExp(`^.*20.5.1.* Node ${oldest} .*\n$`));
});
