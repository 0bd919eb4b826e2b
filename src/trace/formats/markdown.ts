import type { Report, Table } from "../report.ts";
import { formulaLines, isNumeric, matrixLines, PAGE_WIDTH } from "./layout.ts";
import { inCharacters, type TextBlock } from "./picture.ts";

/** A trace as GitHub's Markdown. */
export function* markdownLines({ title, blocks }: Report): Generator<string> {
  yield `## ${escaped(title)}`;
  for (const block of inCharacters(blocks)) {
    yield "";
    yield* linesOf(block);
  }
}

function linesOf(block: TextBlock): readonly string[] {
  switch (block.kind) {
    case "heading":
      return [`### ${escaped(block.text)}`];
    case "paragraph":
      return [escaped(block.text)];
    case "formulas":
      return fenced(formulaLines(block.formulas, PAGE_WIDTH));
    case "matrices":
      return fenced(matrixLines(block, PAGE_WIDTH));
    case "picture":
      return fenced(block.lines);
    case "table":
      return tableLines(block);
  }
}

function tableLines({ columns, rows }: Table): string[] {
  const rules = columns.map((_, i) => (isNumeric(rows.map((row) => row[i])) ? "---:" : "---"));
  return [columns, rules, ...rows].map((row) => `| ${row.map(escaped).join(" | ")} |`);
}

function fenced(lines: readonly string[]): string[] {
  return ["```text", ...lines, "```"];
}

function escaped(text: string): string {
  return text.replace(/[\\`*_|[\]&~$]|<(?! )/g, "\\$&");
}
