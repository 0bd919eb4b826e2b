#!/usr/bin/env node
import { existsSync } from "node:fs";

const root = new URL("../", import.meta.url);
const compiled = new URL("dist/cli.js", root);

// The tarball holds compiled code, which starts sooner. A checkout or a git install runs the source.
async function load() {
  if (existsSync(compiled)) return import(compiled.href);
  const { register } = await import("tsx/esm/api");
  register({ tsconfig: false });
  return import(new URL("src/cli/main.ts", root).href);
}

const { main } = await load();
await main(process.argv.slice(2), root);
