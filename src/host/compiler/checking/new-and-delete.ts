/** `new` is `malloc` and a constructor. `delete` is a destructor and `free`. */
import { INT, innermost, LONG, pointerTo, sizeOf } from "../../cpu/types.ts";
import type { ExpressionOf } from "../reading/syntax.ts";
import { advance, binary, bytesIn, describe } from "./arithmetic.ts";
import { callLibrary, convert, destroy, forEachIndex, truth } from "./calls.ts";
import type { Context } from "./context.ts";
import { initializeFrom } from "./initialization.ts";
import {
  assign,
  conditional,
  constant,
  dereference,
  int,
  NOTHING,
  retyped,
  sequence,
  type Value,
  variableValue,
} from "./values.ts";

export function checkNew(
  context: Context,
  node: ExpressionOf<"construct" | "new">,
  args: readonly Value[],
): Value {
  const written = node.type;
  const isArray = written.kind === "array";
  const type = context.resolve(isArray ? written.to : written);
  const pointer = context.temporary(pointerTo(type));
  const effects: Value[] = [];
  let whole = type;
  if (isArray) {
    const length = context.allocate("", INT);
    const count = written.length ?? context.fail("new needs the array's length, as in new int[10]");
    const value = convert(context, context.check(count), INT);
    effects.push(assign(variableValue(length), value));
    whole =
      value.kind === "constant"
        ? { kind: "array", to: type, length: Math.max(0, Number(value.value)) }
        : { kind: "array", to: type, length: undefined, lengthSlot: length.address };
  }
  effects.push(assign(pointer, callLibrary(context, "malloc", bytesIn(whole))));
  effects.push(initializeFrom(context, dereference(pointer, whole), args));
  return sequence(effects, retyped(pointer, pointer.type));
}

export function checkDelete(context: Context, value: Value, isArray: boolean): Value {
  if (value.type.kind !== "pointer")
    return context.fail(`delete needs a pointer, but this is ${describe(value)}`);
  const element = innermost(value.type.to);
  const pointer = context.temporary(pointerTo(element));
  let destruction = destroy(context, dereference(pointer, element), false) ?? NOTHING;
  if (isArray && destruction !== NOTHING) {
    const count = binary(
      context,
      "/",
      callLibrary(context, "__room", pointer),
      constant(LONG, sizeOf(element)),
    );
    destruction = forEachIndex(context, count, (done) => {
      const last = binary(context, "-", binary(context, "-", count, done), int(1));
      return destroy(context, dereference(advance(pointer, last), element)) ?? NOTHING;
    });
  }
  const release = sequence([destruction, callLibrary(context, "free", pointer)]);
  return sequence([assign(pointer, value), conditional(truth(context, pointer), release, NOTHING)]);
}
