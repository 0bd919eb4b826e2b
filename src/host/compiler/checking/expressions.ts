/** Checks an expression: finds its type, and what has to be done to work it out. */
import { Op } from "../../cpu/ops.ts";
import {
  BUILTIN_TYPES,
  baseOffset,
  INT,
  innermost,
  LONG,
  type NumberType,
  pointerTo,
  sizeOf,
  type Type,
  UNSIGNED_LONG,
  VOID,
} from "../../cpu/types.ts";
import type { Expression, ExpressionOf, Name } from "../reading/syntax.ts";
import { advance, binary, bytesIn, convertNumber, describe, operand } from "./arithmetic.ts";
import {
  callLibrary,
  cast,
  convert,
  destroy,
  discarded,
  failToCall,
  forEachIndex,
  invoke,
  invokePointer,
  stored,
  truth,
} from "./calls.ts";
import type { Context } from "./context.ts";
import { initializeFrom, lengthFrom } from "./initialization.ts";
import { checkLambda } from "./lambdas.ts";
import {
  failUnknown,
  lookUp,
  memberValue,
  nameValue,
  scopesFor,
  selfAs,
  valueFor,
} from "./names.ts";
import {
  checkAssignment,
  checkBinary,
  checkConditional,
  checkIndex,
  checkPostfix,
  checkPrefix,
  overloaded,
} from "./operators.ts";
import { best, COST } from "./overloads.ts";
import { type Callable, functionsIn, TYPES, VALUES } from "./scope.ts";
import {
  addressOf,
  assign,
  conditional,
  constant,
  dereference,
  int,
  NOTHING,
  NULL_POINTER,
  operation,
  retyped,
  sequence,
  type Value,
  variableValue,
  zero,
} from "./values.ts";

export function check(context: Context, expression: Expression): Value {
  const { at } = expression;
  context.moveTo(at);
  const value = checkKind(context, expression);
  return at.line > 0 ? { ...value, at } : value;
}

function checkKind(context: Context, node: Expression): Value {
  /** Checks the parts, and comes back to this place for any message. */
  const parts = (...nodes: readonly Expression[]): Value[] => {
    const values = nodes.map((each) => check(context, each));
    context.moveTo(node.at);
    return values;
  };
  switch (node.kind) {
    case "number":
      return constant(BUILTIN_TYPES.get(node.type) as NumberType, node.value);
    case "string":
      return variableValue(context.unit.string(node.bytes));
    case "null":
      return NULL_POINTER;
    case "name":
      return nameValue(context, node.name);
    case "this":
      return addressOf(
        selfAs(context) ?? context.fail('"this" exists only inside a member function'),
      );
    case "braces":
      return {
        kind: "braces",
        type: VOID,
        items: node.items.map((item) => check(context, item)),
        labels: node.labels,
      };
    case "prefix": {
      // &a[n], just past the end, is allowed.
      const { operator, operand: inner } = node;
      const value =
        operator === "&" && inner.kind === "index" ? index(context, inner, false) : parts(inner)[0];
      return checkPrefix(context, operator, value);
    }
    case "postfix":
      return checkPostfix(context, node.operator, parts(node.operand)[0]);
    case "binary":
    case "assignment": {
      const [left, right] = parts(node.left, node.right);
      return (node.kind === "binary" ? checkBinary : checkAssignment)(
        context,
        node.operator,
        left,
        right,
      );
    }
    case "conditional": {
      const [test, yes, no] = parts(node.test, node.yes, node.no);
      return checkConditional(context, test, yes, no);
    }
    case "index":
      return index(context, node, true);
    case "member": {
      const [object] = parts(node.object);
      return memberValue(
        context,
        node.arrow ? pointedTo(context, object, node.name) : object,
        node.name,
      );
    }
    case "call":
      return checkCall(context, node.callee, parts(...node.args));
    case "cast":
      return checkCast(context, parts(node.operand)[0], context.resolve(node.type), node.dynamic);
    case "construct":
      return makeValue(context, context.resolve(node.type), parts(...node.args));
    case "sizeof":
      return convertNumber(bytesIn(context.resolve(node.type)), UNSIGNED_LONG);
    case "new":
      return checkNew(context, node, parts(...node.args));
    case "delete":
      return checkDelete(context, operand(parts(node.operand)[0]), node.isArray);
    case "lambda":
      return checkLambda(context, node);
  }
}

/** An array as the program names it. */
function spelling(node: Expression): string {
  if (node.kind === "name") return node.name.text;
  if (node.kind === "number") return String(node.value);
  if (node.kind === "index") return `${spelling(node.array)}[${spelling(node.index) || "…"}]`;
  if (node.kind !== "member") return "";
  return [spelling(node.object), node.name.text].filter(Boolean).join(node.arrow ? "->" : ".");
}

function index(context: Context, node: ExpressionOf<"index">, checked: boolean): Value {
  const [array, at] = [check(context, node.array), check(context, node.index)];
  context.moveTo(node.at);
  return checkIndex(context, array, at, spelling(node.array), checked);
}

function pointedTo(context: Context, value: Value, member: Name): Value {
  const pointer = operand(overloaded(context, "->", [value]) ?? value);
  if (pointer.type.kind === "pointer") return dereference(pointer, pointer.type.to);
  return context.fail(`-> needs a pointer, but this is ${describe(value)}; write .${member.text}`);
}

function checkCall(context: Context, callee: Expression, args: readonly Value[]): Value {
  if (callee.kind === "name") return callName(context, callee.name, args);
  return callValue(context, check(context, callee), args, spelling(callee));
}

export function callValue(
  context: Context,
  callee: Value,
  args: readonly Value[],
  name: string,
): Value {
  if (callee.kind === "overloads") {
    const { candidates, object, exact } = callee;
    const chosen =
      best(context, candidates, args) ?? failToCall(context, candidates[0].name, candidates, args);
    return invoke(context, chosen.callable, args, object, exact);
  }
  const { type } = callee;
  if (type.kind === "pointer" && type.to.kind === "function")
    return invokePointer(context, callee, type.to, args);
  const what = name ? `"${name}"` : "this";
  return (
    (type.kind === "class" ? overloaded(context, "()", [callee, ...args]) : undefined) ??
    context.fail(
      `${what} is ${describe(callee)}, not a function; to multiply, write a * before the bracket`,
    )
  );
}

/**
 * The program's own meaning of a name wins. But where that cannot take these arguments, as when a
 * class or a variable is called `line`, the library's function is still there.
 */
function callName(context: Context, name: Name, args: readonly Value[]): Value {
  const { unit } = context;
  if (context.scope.inLibrary && name.text === "__construct") {
    return initializeFrom(context, args[0], args.slice(1));
  }
  if (context.scope.inLibrary && name.text === "__destroy")
    return destroy(context, args[0]) ?? NOTHING;

  const [forced] = name.templateArguments ?? [];
  if (forced && forced.kind !== "number argument" && ["min", "max"].includes(name.text)) {
    const converted = args.map((each) => convert(context, each, context.resolve(forced)));
    return callLibrary(context, name.text, ...converted);
  }

  const scopes = scopesFor(context, name);
  const home = scopes.find((scope) => scope.own(name.text, VALUES) ?? scope.own(name.text, TYPES));
  const meaning = home?.own(name.text, VALUES) && lookUp(context, name);
  const outer = scopes.filter(
    (scope) => scope !== home && (scope === unit.global || scope === unit.library),
  );
  const other = best(
    context,
    outer.flatMap((scope) => functionsIn(scope.own(name.text, VALUES))),
    args,
  );
  const callOther = (callable: Callable): Value => invoke(context, callable, args);

  if (!meaning) {
    if (!home && !name.templateArguments) failUnknown(context, name, "function");
    const type = context.resolve({ kind: "named", name });
    const constructors = type.kind === "class" ? unit.info(type).constructors : [];
    if (other && !best(context, constructors, args)) return callOther(other.callable);
    return makeValue(context, type, args);
  }
  const callee = valueFor(context, meaning, name);
  if (other && callee.kind === "overloads") {
    const own = best(context, callee.candidates, args);
    const defined = own?.callable.declarator.body || own?.callable.owner;
    // A line(float, …) that calls line(int, …) means the library's, as it does in C++.
    const wraps =
      own &&
      other.cost < own.cost &&
      (own.callable === context.callable || (other.cost === COST.exact && args.length > 2));
    if (!own || !defined || wraps || (own.cost >= COST.lenient && other.cost < own.cost)) {
      return callOther(other.callable);
    }
  } else if (other && callee.type.kind !== "class" && !isFunctionPointer(callee.type)) {
    return callOther(other.callable);
  }
  return callValue(context, callee, args, name.text);
}

const isFunctionPointer = (type: Type): boolean =>
  type.kind === "pointer" && type.to.kind === "function";

/** `Point(1, 2)`, `int(x)`, or C's `(int[]){1, 2}`. */
function makeValue(context: Context, written: Type, args: readonly Value[]): Value {
  const type =
    written.kind === "array" && args[0]
      ? { ...written, length: written.length ?? lengthFrom(context, written.to, args[0]) }
      : written;
  if (type.kind === "class" || type.kind === "array") {
    const build = (address: Value): Value =>
      initializeFrom(context, dereference(address, type), args);
    if (type.kind === "class") return { kind: "object", type, build };
    const array = context.temporary(type);
    return sequence([build(addressOf(array))], array);
  }
  if (args.length > 1) context.fail("a cast takes one value; remove the others", args[1]);
  return args[0] ? checkCast(context, args[0], type) : zero(type);
}

function checkCast(context: Context, value: Value, to: Type, dynamic = false): Value {
  if (to.kind === "void")
    return sequence([value.kind === "overloads" ? NOTHING : discarded(context, value)]);
  if (to.kind === "reference") {
    if (value.type.kind === "void") context.fail(`${describe(value)} cannot be cast`);
    return dereference(cast(context, addressOf(stored(context, value)), pointerTo(to.to)), to.to);
  }
  const from = value.type.kind === "pointer" ? value.type.to : VOID;
  if (
    dynamic &&
    to.kind === "pointer" &&
    to.to.kind === "class" &&
    baseOffset(from, to.to) === undefined
  ) {
    return operation(Op.DynamicCast, to, value, undefined, context.unit.keyOf(to.to));
  }
  return cast(context, value, to);
}

function checkNew(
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
    const value = convert(context, check(context, count), INT);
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

function checkDelete(context: Context, value: Value, isArray: boolean): Value {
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
