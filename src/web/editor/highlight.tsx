import { highlightCode } from "@lezer/highlight";
import type { ComponentChild, JSX } from "preact";
import { definesMain } from "../../host/detect.ts";
import { HIGHLIGHTER, languageOf } from "./languages.ts";

/** A program in the editor's colours, to go inside a `pre`. */
export function highlight(text: string, isC = definesMain(text)): JSX.Element {
  const pieces: ComponentChild[] = [];
  highlightCode(
    text,
    languageOf(isC).parser.parse(text),
    HIGHLIGHTER,
    (piece, classes) => pieces.push(classes ? <span class={classes}>{piece}</span> : piece),
    () => pieces.push("\n"),
  );
  return <>{pieces}</>;
}
