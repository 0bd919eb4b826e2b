import { existsSync, statSync } from "node:fs";
import { basename } from "node:path";
import { decodeText } from "../../text/decode.ts";
import type { TextFile } from "../../web/content.ts";
import type { BundledPrograms } from "../bundled.ts";
import { readInput } from "../files.ts";
import { note, print } from "../io.ts";
import { refuseToReplace, writeWhole } from "../output-file.ts";
import { buildPage } from "./build-page.ts";
import { serve } from "./serve.ts";

export interface WebFlags {
  readonly port?: number;
  readonly output?: string;
}

export async function web(
  argument: string | undefined,
  { port, output }: WebFlags,
  bundled: BundledPrograms,
  root: URL,
): Promise<void> {
  const isFile = argument && existsSync(argument) && !statSync(argument).isDirectory();
  const path = argument && !isFile ? (bundled.find(argument) ?? argument) : argument;
  const page = await buildPage(root, path === undefined ? undefined : await read(path));
  if (output === undefined) {
    await print(`${await serve(page, port)}\n`);
    note("Open this address in a browser. Ctrl+C stops the server.");
  } else if (output === "-") await print(page);
  else {
    refuseToReplace(output, path ? [path] : [], path === "-");
    await writeWhole(output, [page]);
  }
}

async function read(path: string): Promise<TextFile> {
  const { name, bytes } = await readInput(path);
  return {
    name: path === "-" ? "untitled" : basename(name),
    text: decodeText(bytes, name, "a program"),
  };
}
