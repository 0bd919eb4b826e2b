import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import type { DisplayFile } from "../display-file/program.ts";
import { isCompiled, isCProgram } from "../host/detect.ts";
import type { CProgram } from "../host/program.ts";
import { decodeText } from "../text/decode.ts";
import { InputError } from "../text/problem.ts";
import { didYouMean } from "../text/suggest.ts";
import type { BundledPrograms } from "./bundled.ts";
import { readBytes, readInput } from "./files.ts";
import { note, warn } from "./io.ts";
import type { ProgramFlags } from "./options.ts";

/** The FILE of a command. It can be loaded again after an edit. */
export class ProgramFile {
  /** The program's own path, and those of the fonts that it has named. */
  readonly paths = new Set<string>();
  private readonly path: string;
  private readonly name: string | undefined;
  private readonly flags: ProgramFlags;

  constructor(argument: string, flags: ProgramFlags, bundled: BundledPrograms) {
    const exists = argument === "-" || existsSync(argument);
    const isFolder = exists && argument !== "-" && statSync(argument).isDirectory();
    const bundledPath = !exists || isFolder ? bundled.find(argument) : undefined;
    if (!exists && !bundledPath && !/[\\/]/.test(argument)) {
      const advice = didYouMean(argument, bundled.names(), '"rasterscope examples" lists them');
      throw new InputError({
        file: argument,
        message: `there is no such file or example${advice}`,
      });
    }
    this.path = bundledPath ?? argument;
    this.name = bundledPath && argument;
    this.flags = flags;
    if (this.path !== "-") this.paths.add(this.path);
  }

  async load(): Promise<DisplayFile | CProgram> {
    const { name, bytes } = await readInput(this.path);
    const { screen: mode, planes, monitor, maxSteps } = this.flags;
    const options = { file: this.name ?? name, mode, planes, monitor };
    const text = decodeText(
      bytes,
      options.file,
      isCProgram(name, "") ? "a C program" : "a display file",
    );
    if (isCProgram(name, text)) {
      return (await import("../host/program.ts")).compileProgram(text, options);
    }
    const { assemble } = await import("../display-file/assembler/assemble.ts");
    return assemble(text, {
      ...options,
      maxSteps,
      loadFont: (font) => {
        const path = isAbsolute(font) ? font : join(dirname(this.path), font);
        this.paths.add(path);
        return { name: path, bytes: readBytes(path) };
      },
    });
  }

  /** Loads it, and tells its warnings on standard error. */
  async loadAndWarn(): Promise<DisplayFile | CProgram> {
    const program = await this.load();
    warn(program.notes);
    const unused = (["input", "keys", "seconds"] as const).find(
      (flag) => this.flags[flag] !== undefined,
    );
    if (unused && !isCompiled(program))
      note(`rasterscope: --${unused} is for C programs, so it does nothing here`);
    return program;
  }
}
