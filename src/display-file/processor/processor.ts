/**
 * The display processor. It fetches `op x y` rows and runs each op's handler, which takes points
 * through the viewing pipeline and hands shapes to the devices.
 */
import type { Devices } from "../devices.ts";
import { type Dpu, lengthOf } from "../ops/op.ts";
import { opOf } from "../ops/op-table.ts";
import type { DisplayFile, Links } from "../program.ts";
import type { Rows } from "../rows.ts";
import { Pipeline } from "../shapes/pipeline.ts";

export type Executable = Pick<DisplayFile, "rows" | "links" | "setup">;

export class Processor extends Pipeline implements Dpu {
  readonly rows: Rows;
  readonly links: Links;
  readonly devices: Devices;
  /** The first row of the instruction that ran last, or −1. */
  row = -1;

  constructor({ rows, links, setup }: Executable, devices: Devices) {
    super(setup);
    this.rows = rows;
    this.links = links;
    this.devices = devices;
  }

  get halted(): boolean {
    return this.registers.next >= this.rows.length;
  }

  /** Runs one instruction. A fault throws an InputError that does not yet say where. */
  step(): void {
    const { rows } = this;
    const row = this.registers.next;
    const op = opOf(rows.op[row]);
    this.row = row;
    this.registers.next = row + lengthOf(op, rows, row);
    // Most instructions have few operands, and need no list of them.
    const { x, y } = rows;
    if (op.operands.length <= 2) op.execute(this, x[row], y[row]);
    else if (op.operands.length <= 4) op.execute(this, x[row], y[row], x[row + 1], y[row + 1]);
    else op.execute(this, ...op.operands.map((_, i) => rows.operand(row, i)));
  }
}
