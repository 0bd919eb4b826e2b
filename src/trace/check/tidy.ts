/** Takes off what people write around their numbers. Columns stay where they were. */
import { plainDigits } from "../../text/numbers.ts";

export interface TidyLine {
  readonly text: string;
  /** Whether words such as "Pixels:" came first, which may make it a title. */
  readonly labeled: boolean;
}

const RULE = /^[\s|:+=_─═-]*$|^\s*(```|~~~)/;
const LIST_MARK = /^\s*(?:[-*•]|\d+[.)])\s+(?=\S+[\s,;]+\S|\(|\S+,\S)/;
const ROW_OF_SPANS = /^(\s*(?:y|row)\s*=?)?(\s*-?\d+\s*)(:?)/i;
const NAMED_PAIR = /\b(x\s*[=:])(\s*[-+]?[\d.]+[\s,;]+)(y\s*[=:])/gi;
const NAMED_WORKING = /\b[kpd]\w?\s*=\s*[-+]?[\d.]+/gi;
const LABEL = /^[^:=(#/]*(?::|(?:\(x, ?y\)\s*)?=)(?=\s*[-+(\d])/;

const blank = (text: string): string => " ".repeat(text.length);

export function tidy(source: string, hasSpans: boolean): TidyLine {
  if (RULE.test(source)) return { text: "", labeled: false };
  const text = plainDigits(source)
    .replace(/[[{](?=\s*[[(])/g, blank)
    .replace(/[[{]/g, "(")
    .replace(/[\]}]/g, ")")
    .replace(/-+>|=>|[→⇒]|(?<=\) )(and|then)(?= \()|(?<=\))\.\s*$/g, blank);
  if (hasSpans) {
    const row = text.replace(
      ROW_OF_SPANS,
      (_, name = "", y, colon) => blank(name) + y + blank(colon),
    );
    return { text: row, labeled: false };
  }
  const bare = text
    .replace(LIST_MARK, blank)
    .replace(NAMED_PAIR, (_, x, between, y) => blank(x) + between + blank(y))
    .replace(NAMED_WORKING, (found) =>
      text.includes("(") || /y\s*=/i.test(text) ? blank(found) : found,
    );
  const label = LABEL.exec(bare)?.[0] ?? "";
  if (/^\s*[xy]\s*[:=]/i.test(label)) return { text: bare.replace(/[:=]/, " "), labeled: false };
  return { text: blank(label) + bare.slice(label.length), labeled: /[a-z]{3}/i.test(label) };
}
