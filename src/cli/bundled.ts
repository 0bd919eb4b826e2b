import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The programs that come with Rasterscope. Each starts with a line `# Topic: what it shows`. */
export class BundledPrograms {
  private readonly folder: URL;

  constructor(root: URL) {
    this.folder = new URL("programs/", root);
  }

  names(): string[] {
    const files = readdirSync(this.folder).filter((file) => file.endsWith(".df"));
    return files.map((file) => file.slice(0, -".df".length)).sort();
  }

  /** The path of the program with this name, with or without `.df`, if there is one. */
  find(name: string): string | undefined {
    const bare = name.toLowerCase().replace(/\.df$/, "");
    return this.names().includes(bare)
      ? fileURLToPath(new URL(`${bare}.df`, this.folder))
      : undefined;
  }

  describe(name: string): { topic: string; summary: string } {
    const text = readFileSync(new URL(`${name}.df`, this.folder), "utf8");
    const [, topic = "Other", summary = ""] = /^# (.+?): (.*)/.exec(text) ?? [];
    return { topic, summary };
  }
}
