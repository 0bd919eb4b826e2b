/** What a C program has just done, which its CPU does not remember. */
import { Rows } from "../display-file/rows.ts";
import type { Host } from "../host/host.ts";
import type { Counters } from "../machine/machine.ts";

/** A statement that the program came to. These never change, so checkpoints share them. */
export interface Visit {
  /** Its number in the run, from 1, and the count of events then. */
  readonly statement: number;
  readonly events: number;
  readonly line: number;
  /** How many functions were running. */
  readonly depth: number;
  /** The latest earlier visit that was less deep. */
  readonly outer: Visit | undefined;
  /** The number of the latest earlier statement that was no deeper, or 0. */
  readonly previous: number;
}

export interface TrailState {
  readonly visit: Visit | undefined;
  readonly rows: Rows;
}

export class Trail {
  visit: Visit | undefined;
  /** The rows of the latest call that made any. */
  readonly rows = new Rows();

  /** Call after each turn of the host. */
  record({ cpu, rows }: Host, { statements, events }: Counters, atStatement: boolean): void {
    if (rows.length > 0) this.rows.copy(rows);
    if (!atStatement) return;
    const { depth, line } = cpu;
    const before = this.latestWithin(depth);
    const outer = before?.depth === depth ? before.outer : before;
    const previous = before?.statement ?? 0;
    this.visit = { statement: statements, events, line, depth, outer, previous };
  }

  /** The latest visit that was no deeper than this. */
  latestWithin(depth: number): Visit | undefined {
    let { visit } = this;
    while (visit && visit.depth > depth) visit = visit.outer;
    return visit;
  }

  save(): TrailState {
    return { visit: this.visit, rows: new Rows().copy(this.rows) };
  }

  restore({ visit, rows }: TrailState): void {
    this.visit = visit;
    this.rows.copy(rows);
  }
}
