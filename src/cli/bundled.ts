import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  describeExample,
  type Example,
  exampleName,
  findExample,
  isExampleFile,
} from "../library/examples.ts";

/** The folder of programs that come with Rasterscope. */
export class BundledPrograms {
  private readonly folder: string;

  constructor(root: URL) {
    this.folder = fileURLToPath(new URL("programs/", root));
  }

  files(): string[] {
    return readdirSync(this.folder).filter(isExampleFile).sort();
  }

  names(): string[] {
    return this.files().map(exampleName);
  }

  /** The path of the program with this name, if there is one. */
  find(name: string): string | undefined {
    const file = findExample(name, this.files());
    return file && join(this.folder, file);
  }

  describeAll(): Example[] {
    return this.files().map((file) =>
      describeExample(file, readFileSync(join(this.folder, file), "utf8")),
    );
  }
}
