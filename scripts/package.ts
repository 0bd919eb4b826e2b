/**
 * Builds the tarball. This is not a `build`, `prepare` or `prepack` script, because with any of
 * those npm fails to install globally from a git URL. Arguments go on to `npm pack`.
 */
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { compile } from "./compile.ts";

function npm(...args: string[]): void {
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath ?? "", ...args], {
    stdio: "inherit",
  });
  if (status !== 0) throw new Error(`npm ${args.join(" ")} failed`);
}

const removeCompiled = (): void => rmSync("dist", { recursive: true, force: true });

removeCompiled();
try {
  await compile("dist");
  npm("exec", "--", "tsc", "--project", "tsconfig.types.json");
  npm("pack", "--loglevel=warn", ...process.argv.slice(2));
} finally {
  // The launcher prefers compiled code, which in a checkout would soon be out of date.
  removeCompiled();
}
