/**
 * Loads the command line or the library. The tarball holds them compiled. A clone or a git install
 * holds only the source, which is compiled at its first use into a cache, and again when it changes.
 */
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

// Importing node:fs would also load Node's streams, which slows every start.
const fs = createRequire(import.meta.url)("node:fs");

export const ROOT = new URL("../", import.meta.url);
export const ENTRIES = { cli: "src/cli/main.ts", index: "src/index.ts" };
const CANNOT_WRITE = ["EACCES", "EPERM", "EROFS", "ENOSPC", "EDQUOT", "EEXIST", "ENOTDIR"];
/** A command that is still running may yet load a late part from an older folder. */
const FOLDERS_KEPT = 10;

const pathOf = (name) => fileURLToPath(new URL(name, ROOT));

/** `entry` is "cli" or "index". */
export async function load(entry) {
  const isTarball = !fs.existsSync(pathOf("lib/compile.js"));
  const folder = isTarball ? "dist" : await cachedFolder(entry);
  if (folder) return import(new URL(`${folder}/${entry}.js`, ROOT).href);
  // With nowhere to write, the source itself runs, and starts more slowly.
  (await import("tsx/esm/api")).register({ tsconfig: false });
  return import(new URL(ENTRIES[entry], ROOT).href);
}

async function cachedFolder(entry) {
  for (;;) {
    const key = sourceKey();
    const folder = `.cache/${entry}-${key}`;
    if (fs.existsSync(pathOf(`${folder}/${entry}.js`))) return folder;
    try {
      await fill(pathOf(folder), entry, () => sourceKey() === key);
    } catch (error) {
      if (CANNOT_WRITE.includes(error.code)) return undefined;
      if (error.code !== "ERR_MODULE_NOT_FOUND") throw error;
      throw new Error(`its packages are not installed; run "npm ci" in ${pathOf(".")}`);
    }
  }
}

/** The folder appears whole or not at all, so any number of commands may start at once. */
async function fill(folder, entry, isStillCurrent) {
  const { compile } = await import("./compile.js");
  fs.mkdirSync(pathOf(".cache"), { recursive: true });
  const partial = `${folder}.${process.pid}.part`;
  fs.mkdirSync(partial, { recursive: true });
  try {
    await compile(entry, pathOf(ENTRIES[entry]), partial);
    removeOldFolders();
    if (isStillCurrent()) fs.renameSync(partial, folder);
  } catch (error) {
    // Another command may have got there first.
    if (fs.existsSync(`${folder}/${entry}.js`)) return;
    if (error.code !== "ENOTEMPTY") throw error;
    remove(folder);
  } finally {
    remove(partial);
  }
}

function removeOldFolders() {
  const folders = fs
    .readdirSync(pathOf(".cache"))
    .map((name) => pathOf(`.cache/${name}`))
    .map((path) => ({ path, made: fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((a, b) => b.made - a.made);
  const aMinuteAgo = Date.now() - 60_000;
  for (const { path, made } of folders.slice(FOLDERS_KEPT)) if (made < aMinuteAgo) remove(path);
}

function remove(path) {
  fs.rmSync(path, { recursive: true, force: true });
}

/**
 * Changes when any source file is saved, added or removed. An edit can keep a file's size and put
 * back its mtime, but not its ctime. Reading every file, or loading node:crypto, would take longer.
 */
function sourceKey() {
  let [low, high] = [1, 1];
  const mix = (number) => {
    low = (low * 48_271 + (number % 2_147_483_647)) % 2_147_483_647;
    high = (high * 40_692 + (number % 2_147_483_399)) % 2_147_483_399;
  };
  const visit = (path) => {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (!stats) return;
    if (stats.isDirectory()) for (const name of fs.readdirSync(path)) visit(`${path}/${name}`);
    mix(stats.size);
    mix(Math.round(stats.mtimeMs * 1000));
    mix(Math.round(stats.ctimeMs * 1000));
  };
  for (const name of ["src", "lib/compile.js"]) visit(pathOf(name));
  return `${low.toString(36)}-${high.toString(36)}`;
}
