import type { Place } from "../../debugger/place.ts";
import { fitInto, type Projection, type Size } from "../../export/projection.ts";

const MAX_ZOOM = 8;

/** Which part of the screen the tube shows, and how large. */
export class Viewport {
  /** The pixel being inspected. With none, it is the one under the beam. */
  cursor: Place | undefined;
  readonly screen: Size;
  /** How many times the view has been enlarged from the one that shows everything. */
  private level = 0;
  private corner: Place = { x: 0, row: 0 };
  private room: Size;

  constructor(screen: Size) {
    this.screen = screen;
    this.room = screen;
  }

  /** The view in the room that the tube now has. It pans as far as it must to hold the cursor. */
  projection(room = this.room): Projection {
    this.room = room;
    const { zoom, shrink } = this.scaleAt(this.level);
    const axis = (
      size: number,
      pixels: number,
      start: number,
      cursor = start,
    ): [start: number, pixels: number] => {
      const dots = Math.max(1, Math.min(size, Math.floor(pixels / zoom) * shrink));
      const withCursor = Math.min(cursor, Math.max(start, cursor - dots + 1));
      return [Math.max(0, Math.min(withCursor, size - dots)), Math.ceil(dots / shrink) * zoom];
    };
    const [left, width] = axis(this.screen.width, room.width, this.corner.x, this.cursor?.x);
    const [top, height] = axis(this.screen.height, room.height, this.corner.row, this.cursor?.row);
    this.corner = { x: left, row: top };
    return { zoom, shrink, left, top, width, height };
  }

  /** Zooms in or out by one level, about a place. */
  zoom(change: 1 | -1, about: Place): void {
    if (change === 1 && this.scaleAt(this.level).zoom >= MAX_ZOOM) return;
    this.level = Math.max(0, this.level + change);
    const { zoom, shrink } = this.scaleAt(this.level);
    const half = (pixels: number): number => Math.floor((pixels * shrink) / zoom / 2);
    this.corner = { x: about.x - half(this.room.width), row: about.row - half(this.room.height) };
  }

  /** Moves the cursor by pixels of the view, so that it is as quick at any scale. */
  moveCursor(from: Place, right: number, down: number): void {
    const { shrink } = this.scaleAt(this.level);
    const within = (value: number, size: number): number => Math.max(0, Math.min(value, size - 1));
    this.cursor = {
      x: within(from.x + right * shrink, this.screen.width),
      row: within(from.row + down * shrink, this.screen.height),
    };
  }

  private scaleAt(level: number): { zoom: number; shrink: number } {
    let { zoom, shrink } = fitInto(this.screen, this.room, MAX_ZOOM);
    for (let i = 0; i < level; i++) {
      if (shrink > 1) shrink = Math.ceil(shrink / 2);
      else zoom = Math.min(MAX_ZOOM, 2 * zoom);
    }
    return { zoom, shrink };
  }
}
