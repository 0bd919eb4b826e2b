import type { Report } from "../report.ts";

/** A step or four points a line, so that it is fit to read as well as to parse. */
export function* jsonLines(json: Report["json"]): Generator<string> {
  yield "{";
  const fields = Object.entries(json);
  for (const [place, [name, value]] of fields.entries()) {
    const end = place < fields.length - 1 ? "," : "";
    if (!Array.isArray(value) || value.length === 0) {
      yield `  "${name}": ${JSON.stringify(value)}${end}`;
      continue;
    }
    const perLine = Array.isArray(value[0]) ? 4 : 1;
    yield `  "${name}": [`;
    for (let i = 0; i < value.length; i += perLine) {
      const line = JSON.stringify(value.slice(i, i + perLine)).slice(1, -1);
      yield `    ${line}${i + perLine < value.length ? "," : ""}`;
    }
    yield `  ]${end}`;
  }
  yield "}";
}
