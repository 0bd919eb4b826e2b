/**
 * The CRT controller (CRTC) and its beam, one dot at a time. This is the definition of what the
 * screen shows. The machine runs quicker code, `beam.ts` and `scan-out.ts`, which tests hold equal.
 *
 *   dot clock --> dot counter --wraps--> line counter --wraps--> field
 *                   |      |               |      |
 *                   |    hsync             |    vsync
 *                   x                     row
 *                   +--> refresh buffer <--+
 *                              |
 *                         pixel value --> colour table --> red, green, blue --> screen
 *
 * Each counter runs through   | active | front porch | sync | back porch |   and wraps to 0.
 * The beam is on only while both are in their active part.
 *
 * Not emulated:
 * - registers that a program can write: the mode is fixed for the whole run
 * - character rows, a start address, scrolling, a cursor and a light pen
 * - a border colour
 * - the delay between reading a pixel and showing it
 * - the monitor's own oscillators: it is always locked to the syncs
 */
import type { Wires } from "./beam.ts";
import type { RefreshBuffer } from "./refresh-buffer.ts";
import type { Axis, VideoMode } from "./video-mode.ts";

export class Crtc {
  /** The colour of each dot, as 0xRRGGBB, the top row first. */
  readonly screen: Int32Array;
  private readonly mode: VideoMode;
  private dot = 0;
  /** Lines since the top of this field. */
  private line = 0;
  /** An interlaced frame has field 0 for the even rows and field 1 for the odd ones. */
  private field = 0;

  constructor(mode: VideoMode) {
    this.mode = mode;
    this.screen = new Int32Array(mode.width * mode.height);
  }

  /** One tick of the dot clock. With an empty colour table, a pixel's value is its colour. */
  tick(buffer: RefreshBuffer, colorTable: Int32Array): void {
    const { width, horizontal, interlaced } = this.mode;

    if (!this.isBlank()) {
      const value = buffer.read(this.dot, this.row());
      this.screen[this.row() * width + this.dot] = colorTable[value] ?? value;
    }

    this.dot++;
    if (this.dot === horizontal.total) {
      this.dot = 0;
      this.line++;
      if (this.line === this.linesInField()) {
        this.line = 0;
        if (interlaced) this.field = 1 - this.field;
      }
    }
  }

  /** The levels on the cable during the next tick. */
  wires(): Wires {
    const { horizontal, vertical } = this.mode;
    return {
      hsync: syncLevelAt(horizontal, this.dot),
      vsync: syncLevelAt(vertical, this.verticalCount()),
      blank: Number(this.isBlank()),
    };
  }

  private row(): number {
    return this.mode.interlaced ? 2 * this.line + this.field : this.line;
  }

  private isBlank(): boolean {
    return this.dot >= this.mode.width || this.row() >= this.mode.height;
  }

  /** An interlaced frame has an odd number of lines, and its first field has the extra one. */
  private linesInField(): number {
    const { total } = this.mode.vertical;
    if (!this.mode.interlaced) return total;
    return this.field === 0 ? (total + 1) / 2 : (total - 1) / 2;
  }

  /**
   * An interlaced field counts half lines. The first field's sync comes half a line later than the
   * second's, which puts the lines of one field between those of the other.
   */
  private verticalCount(): number {
    if (!this.mode.interlaced) return this.line;
    const inSecondHalf = this.dot >= Math.floor(this.mode.horizontal.total / 2);
    const halfLines = 2 * this.line + Number(inSecondHalf);
    return this.field === 0 ? halfLines - 1 : halfLines;
  }
}

function syncLevelAt({ active, frontPorch, sync, syncLevel }: Axis, count: number): number {
  const inPulse = count >= active + frontPorch && count < active + frontPorch + sync;
  return inPulse ? syncLevel : 1 - syncLevel;
}
