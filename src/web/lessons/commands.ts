/** Reads the shell commands that the manual shows. It knows as much of a shell as they use. */

export interface Command {
  /** As written, with the lines that continue it and its here-document. */
  readonly text: string;
  /** The stages of its pipe. */
  readonly stages: readonly Stage[];
}

export interface Stage {
  readonly words: string[];
  /** The files after `<` and `>`. */
  from?: string;
  to?: string;
  hereDocument?: string;
}

const COMMAND =
  /^((?:.*(?:\\|\|)\n)*(?:.*<<-? *['"]?(\w+).*$|.+))(?:\n((?:.*\n)*?)(?<=\n)\2$(?<=.))?/gm;
const WORD = /#.*|\d?>&\d|<<-?|[|<>]|(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s|<>'"\\])+/g;

export function commandsIn(block: string): Command[] {
  return [...block.matchAll(COMMAND)].map(([text, line, , hereDocument]) => {
    const words: string[] = line.replaceAll("\\\n", "").match(WORD) ?? [];
    const stages: Stage[] = [{ words: [] }];
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
      const stage = stages[stages.length - 1];
      if (word === "|") stages.push({ words: [] });
      else if (word === "<") stage.from = words.shift();
      else if (word === ">") stage.to = words.shift();
      else if (word.startsWith("<<")) stage.hereDocument = words.shift() && hereDocument;
      else if (!/^(#|\d?>&)/.test(word)) stage.words.push(unquoted(word));
    }
    return { text, stages };
  });
}

function unquoted(word: string): string {
  return word.replace(
    /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/g,
    (_, single, double, escaped) => single ?? escaped ?? double.replace(/\\(["\\$`])/g, "$1"),
  );
}

/** What a stage prints, if it is one of the tools that the manual makes files with. */
export function outputOf(
  { words: [tool, first = "", ...rest] }: Stage,
  input: string | undefined,
  read: (file: string) => string | undefined,
): string | undefined {
  if (tool === "echo") return `${[first, ...rest].join(" ")}\n`;
  if (tool === "cat") return first === "" ? input : read(first);
  if (tool === "printf") {
    const format = first.replaceAll("\\n", "\n").replaceAll("\\t", "\t");
    return rest.length === 0
      ? format
      : rest.map((word) => format.replace("%s", () => word)).join("");
  }
  const [, , old, replacement, all] = /^s(.)(.+?)\1(.*)\1(g?)$/.exec(first) ?? [];
  if (tool !== "sed" || old === undefined) return undefined;
  // To sed, these signs are plain characters.
  const pattern = new RegExp(old.replace(/[(){}+?|]/g, "\\$&"), all);
  const lines = (rest.length > 0 ? read(rest[0]) : input)?.split("\n");
  return lines?.map((line) => line.replace(pattern, replacement)).join("\n");
}
