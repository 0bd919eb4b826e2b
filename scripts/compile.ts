import { build, type Plugin } from "esbuild";

const REQUIRE =
  'import { createRequire } from "node:module"; const loaded = createRequire(import.meta.url)';

/**
 * A bundle would import every package at its top, and so slow every command. These are loaded only
 * with the code that uses them. Commander is required, which is quicker than importing CommonJS.
 */
const LATE = /^(blessed|chalk|commander|fast-png|string-width)$/;

const loadWhenNeeded: Plugin = {
  name: "load-when-needed",
  setup(bundler) {
    bundler.onResolve({ filter: LATE }, ({ path, namespace }) =>
      namespace === "late" ? { path, external: true } : { path, namespace: "late" },
    );
    bundler.onLoad({ filter: LATE, namespace: "late" }, async ({ path }) => {
      const names = Object.keys(await import(path)).filter((name) => /^\w+$/.test(name));
      const load = path === "commander" ? REQUIRE : "const loaded = await import";
      const exports = names.map(
        (name) => `const _${name} = loaded.${name}; export { _${name} as ${name} };`,
      );
      return { contents: [`${load}("${path}");`, ...exports].join("\n") };
    });
  },
};

/** Compiles the command line and the library to one file each, which loads far sooner than many. */
export async function compile(outdir: string): Promise<void> {
  await build({
    entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts" },
    outdir,
    bundle: true,
    packages: "external",
    plugins: [loadWhenNeeded],
    platform: "node",
    format: "esm",
    target: "node20",
  });
}
