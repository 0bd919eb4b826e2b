/** The library's declarations, parsed once and then shared by every program. */
import { STANDARD_LIBRARY } from "../libc/standard-library.ts";
import type { NameKind } from "./reading/cursor.ts";
import { type Macro, Macros } from "./reading/macros.ts";
import { parse } from "./reading/parser.ts";
import { preprocess } from "./reading/preprocessor.ts";
import type { Declaration } from "./reading/syntax.ts";
import { tokenize } from "./reading/tokens.ts";

export interface Headers {
  readonly macros: ReadonlyMap<string, Macro>;
  readonly kinds: ReadonlyMap<string, NameKind>;
  /** Those that a program may write. */
  readonly names: readonly string[];
  /** For each name, the declarations that have it. */
  readonly declarations: ReadonlyMap<string, readonly Declaration[]>;
}

const parsed = new Map<string, Headers>();

function namesIn({ base, declarators }: Declaration): string[] {
  const names = declarators.map(({ name }) => name.text);
  if ((base.kind === "class" || base.kind === "enum") && base.name) names.push(base.name);
  return base.kind === "enum" ? [...names, ...base.items.map(({ name }) => name)] : names;
}

/** The standard library, and the declarations that are added to it. */
export function readHeaders(added: string): Headers {
  const known = parsed.get(added);
  if (known) return known;
  const text = `${STANDARD_LIBRARY.declarations}\n${added}`;
  // As a macro, RED could not be the name of a program's own variable. As a constant, it can.
  const weakened = text.replace(/^\s*#define +([A-Za-z]\w*) +(\S.*)$/gm, "const auto $1 = $2;");
  const macros = new Macros(new Map());
  const program = parse(preprocess(tokenize(weakened, true), macros));
  const declarations = new Map<string, Declaration[]>();
  for (const declaration of program.declarations) {
    for (const name of namesIn(declaration)) {
      declarations.set(name, [...(declarations.get(name) ?? []), declaration]);
    }
  }
  const names = [...declarations.keys()].filter((name) => /^[a-z]\w*$/i.test(name));
  const headers = { names, macros: macros.defined, kinds: program.names, declarations };
  parsed.set(added, headers);
  return headers;
}
