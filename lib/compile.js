import { dirname, join } from "node:path";
import { build } from "esbuild";

/** Compiles `source` and all that it imports to `<outdir>/<entry>.js`. Packages stay outside. */
export function compile(entry, source, outdir) {
  return build({
    entryPoints: { [entry]: source },
    outdir,
    bundle: true,
    // What a command loads with import() gets a file of its own, so no other command pays for it.
    splitting: entry === "cli",
    inject: entry === "cli" ? [join(dirname(source), "common-code.ts")] : [],
    chunkNames: "parts/[name]-[hash]",
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    // A git install has no tsconfig.json, and esbuild would not read one inside node_modules.
    tsconfigRaw: {
      compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true },
    },
    logLevel: "silent",
  });
}
