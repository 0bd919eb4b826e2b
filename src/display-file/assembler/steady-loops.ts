import { OP } from "../ops/op.ts";
import type { Processor } from "../processor/processor.ts";
import { pushed } from "../processor/registers.ts";

/** What a dry run has counted. */
export interface Tally {
  writes: number;
  dots: number;
}

/** A shorter loop is quicker to run than to compare. */
const FEWEST_PASSES = 100;

/**
 * Lets a dry run leap over the passes of a long `repeat`. Rows have no conditions, so if the second
 * pass leaves the registers as the first did, every later one does just what the second did.
 */
export class SteadyLoops {
  private readonly processor: Processor;
  private readonly tally: Tally;
  private readonly limits: Readonly<Tally>;
  /** How things stood after the first pass, by the loop's first row. */
  private readonly firstPasses = new Map<number, Tally & { registers: string }>();

  constructor(processor: Processor, tally: Tally, limits: Readonly<Tally>) {
    this.processor = processor;
    this.tally = tally;
    this.limits = limits;
  }

  /** Call after each instruction. */
  leapIfSteady(): void {
    const { registers, program, row } = this.processor;
    if (program.rows.op[row] !== OP.end || !registers.returns) return;
    const { top: loop, below } = registers.returns;
    if (loop.kind !== "repeat" || loop.row !== registers.next || loop.left < FEWEST_PASSES) return;
    const passesDone = program.rows.x[loop.row - 1] - loop.left - 1;
    if (passesDone > 2) return;

    const now = { ...this.tally, registers: JSON.stringify({ ...registers, returns: undefined }) };
    if (passesDone === 1) this.firstPasses.set(loop.row, now);
    const first = this.firstPasses.get(loop.row);
    if (passesDone === 1 || first?.registers !== now.registers) return;
    const left = loop.left - this.countPasses(first, loop.left);
    registers.returns = pushed(below, { ...loop, left });
  }

  /** Stops short of a limit, so that the line that breaks it is the one reported. */
  private countPasses(first: Readonly<Tally>, atMost: number): number {
    const { tally, limits } = this;
    const [writes, dots] = [tally.writes - first.writes, tally.dots - first.dots];
    const fitting = (room: number, each: number): number => (each > 0 ? room / each : atMost);
    const passes = Math.floor(
      Math.min(
        atMost,
        fitting(limits.writes - tally.writes, writes),
        fitting(limits.dots - tally.dots, dots),
      ),
    );
    tally.writes += passes * writes;
    tally.dots += passes * dots;
    return passes;
  }
}
