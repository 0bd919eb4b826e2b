import { build } from "esbuild";

/** Compiles the command line and the library into a few files, which load far sooner than many. */
export async function compile(outdir: string): Promise<void> {
  await build({
    entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts" },
    outdir,
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
  });
}
