/** Makes an instance of a function template, with the types that its arguments have. */
import { type FunctionType, isNumber, sameTypes, type Type } from "../../cpu/types.ts";
import type { TypeSyntax } from "../reading/syntax.ts";
import { commonType, operand } from "./arithmetic.ts";
import type { Context } from "./context.ts";
import { type Callable, Scope } from "./scope.ts";
import type { Value } from "./values.ts";

/** Undefined if the arguments do not say what each of the template's types is. */
export function instantiate(
  context: Context,
  callable: Callable,
  args: readonly Value[],
): Callable | undefined {
  const { template, declarator } = callable;
  if (!template || declarator.type.kind !== "function") return callable;
  const { parameters } = declarator.type;
  if (args.length > parameters.length) return undefined;

  const found = new Map<string, Type>();
  const match = (pattern: TypeSyntax, type: Type | number): void => {
    if (typeof type === "number" || type.kind === "void") return;
    if (pattern.kind === "pointer" && type.kind === "pointer") match(pattern.to, type.to);
    if (pattern.kind !== "named") return;
    const { text, templateArguments } = pattern.name;
    const instance = type.kind === "class" ? context.unit.info(type).instanceOf : undefined;
    if (instance?.name === text) {
      for (const [index, inner] of templateArguments?.entries() ?? []) {
        if (inner.kind !== "number argument") match(inner, instance.args[index]);
      }
    }
    const old = found.get(text);
    // max(1, 2.5) is let through, as Turbo C's macro lets it.
    found.set(
      text,
      old && old !== type && isNumber(old) && isNumber(type)
        ? commonType(old, type)
        : (old ?? type),
    );
  };
  for (const [index, { type: written }] of parameters.slice(0, args.length).entries()) {
    const pattern = written.kind === "reference" ? written.to : written;
    const argument = args[index];
    if (argument.kind === "braces") {
      const inner = pattern.kind === "named" ? pattern.name.templateArguments?.[0] : undefined;
      if (!inner || inner.kind === "number argument") continue;
      for (const item of argument.items) match(inner, operand(item).type);
    } else {
      const keepsArray = written.kind === "reference" && pattern.kind === "named";
      match(pattern, keepsArray ? argument.type : operand(argument).type);
    }
  }

  const types = template.parameters.flatMap((name) => found.get(name) ?? []);
  if (types.length < template.parameters.length) return undefined;
  const made = template.instances.find((each) => sameTypes(each.types, types));
  if (made) return made.callable;
  const scope = new Scope(callable.scope);
  for (const [index, name] of template.parameters.entries()) scope.types.set(name, types[index]);
  const type = context.within(scope, () => context.resolve(declarator.type)) as FunctionType;
  const instance: Callable = { ...callable, type, scope, template: undefined };
  template.instances.push({ types, callable: instance });
  return instance;
}
