/**
 * Turns checked values into one function's instructions. Registers are handed out like a stack,
 * above the variables, and a call's arguments become the start of the new frame.
 */
import type { Subject } from "../cpu/image.ts";
import { sizeTag } from "../cpu/memory.ts";
import { INSTRUCTION_WORDS, Op } from "../cpu/ops.ts";
import { FLOAT, isScalar, sizeOf, type Type } from "../cpu/types.ts";
import type { Callable } from "./checking/scope.ts";
import type { Unit } from "./checking/unit.ts";
import { addressOf, isZero, type Value, type ValueOf, type Variable } from "./checking/values.ts";
import { fail, IN_LIBRARY, type Place } from "./fault.ts";

export class Label {
  address: number | undefined;
}

const REGISTER_WORDS = 2;
/** These take their first operand in a, where the result goes. */
const IN_PLACE = new Set([Op.Advance, Op.OtherLong, Op.Copy, Op.Clear]);
const bits = new DataView(new ArrayBuffer(8));

export class Emitter {
  readonly code: number[] = [];
  /** One for each instruction. */
  readonly places: Place[] = [];
  readonly subjects = new Map<number, Subject>();
  /** Each jump's last word, which the linker fills in. */
  readonly jumps = new Map<number, Label>();
  frameWords = REGISTER_WORDS;
  at: Place = IN_LIBRARY;
  private readonly unit: Unit;
  /** The first register that is not a variable, and the first free one. */
  private top = 0;
  private free = 0;
  private deferred: Value[] = [];

  constructor(unit: Unit) {
    this.unit = unit;
  }

  get here(): number {
    return this.code.length;
  }

  reserve(words: number): void {
    this.frameWords = Math.max(this.frameWords, words);
  }

  place(label: Label): void {
    label.address = this.here;
  }

  jump(label: Label, op = Op.Jump, register = 0): void {
    this.jumps.set(this.here + INSTRUCTION_WORDS - 1, label);
    this.put(op, register);
  }

  startStatement(at: Place): void {
    this.at = at;
    if (at.line > 0) this.put(Op.Statement);
  }

  /** `top` is the first word of the frame that no variable is using. */
  perform(effect: Value, top: number): void {
    this.free = this.top = top;
    this.whole(effect);
  }

  /** Jumps if the test comes out as `when`. */
  branch(test: Value, when: boolean, label: Label, top: number): void {
    this.free = this.top = top;
    if (test.kind !== "constant")
      this.jump(label, when ? Op.JumpIfNotZero : Op.JumpIfZero, this.whole(test));
    else if (isZero(test) !== when) this.jump(label);
  }

  return(value: Value, top: number): void {
    this.free = this.top = top;
    this.put(Op.Return, this.whole(value));
  }

  private put(op: Op, a = 0, b = 0, c = 0): void {
    this.code.push(op, a, b, c);
    this.places.push(this.at);
  }

  private take(count = 1): number {
    this.free += count * REGISTER_WORDS;
    this.reserve(this.free);
    return this.free - count * REGISTER_WORDS;
  }

  /** A value, and then the destruction of its temporaries. */
  private whole(value: Value, into?: number): number {
    const outer = this.deferred;
    const own: Value[] = [];
    this.deferred = own;
    const result = this.value(value, into);
    for (let effect = own.pop(); effect; effect = own.pop()) this.effect(effect);
    this.deferred = outer;
    return result;
  }

  private effect(value: Value): void {
    const { free } = this;
    this.value(value);
    this.free = free;
  }

  /** Returns the register that holds the value: `into`, if that is given. */
  private value(value: Value, into?: number): number {
    const outer = this.at;
    // Library code keeps line 0, so that its faults are shown at the call.
    if (value.at?.line && (outer.line > 0 || this === this.unit.setUp.emitter)) this.at = value.at;
    const result = this.compute(value, into);
    if (into !== undefined && result !== into) this.put(Op.Move, into, result);
    this.at = outer;
    return into ?? result;
  }

  private compute(value: Value, into: number | undefined): number {
    const { type } = value;
    if (value.kind === "variable" && !value.variable.isStatic) {
      return this.widened(value.variable.address, type, into);
    }
    if (value.kind === "assign") return this.assign(value);
    if (value.kind === "sequence") {
      for (const effect of value.effects) this.effect(effect);
      return this.value(value.result, into);
    }
    const result = into ?? this.take();
    const { free } = this;
    this.computeInto(result, value);
    this.free = free;
    return result;
  }

  private computeInto(result: number, value: Value): void {
    switch (value.kind) {
      case "constant":
        if (typeof value.value === "bigint") bits.setBigInt64(0, value.value, true);
        else if (value.type === FLOAT) bits.setFloat32(0, value.value, true);
        else bits.setFloat64(0, value.value, true);
        // A number cast to a pointer has no block, whatever its high word is.
        if (value.type.kind === "pointer" || value.type === FLOAT) bits.setInt32(4, 0);
        if (value.type.kind !== "void")
          this.put(Op.Constant, result, bits.getInt32(0, true), bits.getInt32(4, true));
        break;
      case "routine":
        this.put(Op.Constant, result, this.unit.routineOf(value.callable) + 1, 0);
        break;
      case "address":
        this.pointTo(result, value.variable);
        break;
      case "offset":
        if (value.bytes === 0) this.value(value.pointer, result);
        else this.put(Op.Offset, result, this.value(value.pointer), value.bytes);
        break;
      case "variable":
      case "dereference":
        if (!isScalar(value.type)) this.effect(addressOf(value));
        else {
          this.access(Op.Load1, result, value);
          this.widened(result, value.type, result);
        }
        break;
      case "operation":
        this.operate(result, value);
        break;
      case "conditional":
        this.choose(result, value);
        break;
      case "repeat": {
        const [again, end] = [new Label(), new Label()];
        this.place(again);
        this.jump(end, Op.JumpIfZero, this.value(value.test));
        this.whole(value.body);
        this.jump(again);
        this.place(end);
        break;
      }
      case "deferred":
        this.deferred.push(value.effect);
        break;
      case "call":
        this.call(result, value);
        break;
      default:
        fail(value.at ?? this.unit.at, "this is not a value that can be used here");
    }
  }

  /** Memory holds only the low bytes of a `char` or a `short`. A register holds a whole `int`. */
  private widened(register: number, type: Type, into: number | undefined): number {
    if (type.kind !== "integer" || type.size >= 4) return register;
    const result = into ?? this.take();
    this.put(
      type.signed ? Op.NarrowSigned : Op.NarrowUnsigned,
      result,
      register,
      32 - 8 * type.size,
    );
    return result;
  }

  private pointTo(result: number, { name, type, isStatic, address, indirect }: Variable): void {
    const size = indirect ? 8 : sizeOf(type);
    if (isStatic) this.put(Op.Constant, result, 0, address);
    else if (indirect || isScalar(type)) this.put(Op.PointToSlot, result, address, sizeTag(size));
    else this.put(Op.PointToBlock, result, address, this.unit.blocks.push({ name, size }) - 1);
  }

  /** A load or a store. The ops for 2, 4 and 8 bytes follow the one for 1 byte. */
  private access(first: Op, register: number, place: Value): void {
    const address = place.kind === "dereference" ? place.pointer : addressOf(place);
    const [pointer, bytes] =
      address.kind === "offset" ? [address.pointer, address.bytes] : [address, 0];
    const base = this.value(pointer);
    if (pointer.kind === "operation" && pointer.subject)
      this.subjects.set(this.here, pointer.subject);
    this.put(first + Math.log2(sizeOf(place.type)), register, base, bytes);
  }

  private assign({ target, value }: ValueOf<"assign">): number {
    if (target.kind === "variable" && !target.variable.isStatic) {
      return this.value(value, target.variable.address);
    }
    const register = this.value(value);
    this.access(Op.Store1, register, target);
    return register;
  }

  private operate(
    result: number,
    { op, left, right, number = 0, subject }: ValueOf<"operation">,
  ): void {
    if (IN_PLACE.has(op)) {
      // The result's own register will do, unless it is a variable that the operands may name.
      const work = this.value(left, result >= this.top ? result : this.take());
      this.put(op, work, right && this.value(right), number);
      if (work !== result && op !== Op.Copy && op !== Op.Clear) this.put(Op.Move, result, work);
      return;
    }
    const first = this.value(left);
    if (!right) {
      this.put(op, result, first, number);
      return;
    }
    const second = this.value(right);
    if (subject) this.subjects.set(this.here, subject);
    // With two operands, a number of 1 means that they change places.
    if (number) this.put(op, result, second, first);
    else this.put(op, result, first, second);
  }

  private choose(result: number, { test, yes, no }: ValueOf<"conditional">): void {
    const [otherwise, end] = [new Label(), new Label()];
    this.jump(otherwise, Op.JumpIfZero, this.value(test));
    this.whole(yes, result);
    this.jump(end);
    this.place(otherwise);
    this.whole(no, result);
    this.place(end);
  }

  private call(result: number, { callee, args, leading, type }: ValueOf<"call">): void {
    const pointer = typeof callee === "object" && "kind" in callee ? this.value(callee) : undefined;
    const first = this.take(args.length);
    const order = [...args.keys()];
    for (const index of [...order.slice(0, leading), ...order.slice(leading).reverse()]) {
      const { free } = this;
      this.value(args[index], first + index * REGISTER_WORDS);
      this.free = free;
    }
    if (typeof callee === "number") {
      const found = this.take();
      this.put(Op.FindVirtual, found, first, callee);
      this.put(Op.CallPointer, result, first, found);
    } else if ("kind" in callee) this.put(Op.CallPointer, result, first, pointer);
    else if (callee.declarator.body || !callee.scope.inLibrary) {
      this.put(Op.Call, result, first, this.unit.routineOf(callee));
    } else this.put(Op.CallLibrary, result, first, this.callSite(callee, args, type));
  }

  private callSite({ name, owner }: Callable, args: readonly Value[], returns: Type): number {
    const site = {
      name: owner ? `${owner.name}::${name}` : name,
      argumentTypes: args.map(({ type }) => type),
      returns,
      constants: args.map((each) => (each.kind === "constant" ? Number(each.value) : undefined)),
    };
    return this.unit.callSites.push(site) - 1;
  }
}
