/** Which dot of a picture each pixel of a smaller or larger view of it shows. */
import { colorDistance } from "../hardware/color-table.ts";
import { colorOf, type Image } from "../hardware/picture.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A view's own size, the dot at its top left, and its scale. `zoom` or `shrink` is 1. */
export interface Projection extends Size {
  readonly left: number;
  readonly top: number;
  readonly zoom: number;
  readonly shrink: number;
}

/** The whole of a picture, at `zoom` if that fits the room, and otherwise as large as does. */
export function fitInto(picture: Size, room: Size, zoom = 1): Projection {
  const fits = Math.min(room.width / picture.width, room.height / picture.height);
  const tooLarge = Math.max(picture.width / room.width, picture.height / room.height);
  const scale = {
    zoom: Math.max(1, Math.min(zoom, Math.floor(fits))),
    shrink: Math.max(1, Math.ceil(tooLarge)),
  };
  return {
    ...scale,
    left: 0,
    top: 0,
    width: Math.ceil((picture.width * scale.zoom) / scale.shrink),
    height: Math.ceil((picture.height * scale.zoom) / scale.shrink),
  };
}

/** "1:11" for a picture made smaller, and "4:1" for one made larger. */
export function scaleName({ zoom, shrink }: Projection): string {
  return `${zoom}:${shrink}`;
}

/** The view's pixel that holds the top left of a dot. */
export function projectPoint(view: Projection, x: number, row: number): { x: number; y: number } {
  const along = (dots: number): number => Math.floor((dots * view.zoom) / view.shrink);
  return { x: along(x - view.left), y: along(row - view.top) };
}

/** For each pixel of the view, the index of the dot that it shows. */
export function sourcesOf(image: Image, view: Projection): Int32Array {
  const { zoom, shrink, left, top } = view;
  const sources = new Int32Array(view.width * view.height);
  const middle = (start: number, pixel: number, size: number): number =>
    Math.min(size - 1, start + Math.floor(pixel / zoom) * shrink + (shrink >> 1));
  for (let y = 0; y < view.height; y++) {
    const rowStart = middle(top, y, image.height) * image.width;
    for (let x = 0; x < view.width; x++)
      sources[y * view.width + x] = rowStart + middle(left, x, image.width);
  }
  if (shrink > 1) keepThinLines(image, view, sources);
  return sources;
}

export function project(image: Image, view: Projection): Image {
  const dots = sourcesOf(image, view).map((source) => colorOf(image.dots[source]));
  return { width: view.width, height: view.height, dots };
}

/**
 * Taking the middle dot of each block would lose whatever is thinner than a block. So a dot that
 * differs from those half a block to either side takes its block, and of several, the one that
 * stands out most from the background.
 */
function keepThinLines(image: Image, view: Projection, sources: Int32Array): void {
  const { dots, width, height } = image;
  const { shrink, left, top } = view;
  const reach = (shrink + 1) >> 1;
  const down = reach * width;
  const background = commonest(sources.map((source) => dots[source]));
  const contrasts = new Int32Array(sources.length).fill(-1);
  const right = Math.min(width, left + view.width * shrink);
  const bottom = Math.min(height, top + view.height * shrink);

  for (let row = top; row < bottom; row++) {
    const blocks = Math.floor((row - top) / shrink) * view.width;
    const [hasAbove, hasBelow] = [row >= reach, row + reach < height];
    for (let x = left, i = row * width + left; x < right; x++, i++) {
      const dot = dots[i];
      if (dot === background) continue;
      const thinAcross =
        (x < reach || dots[i - reach] !== dot) && (x + reach >= width || dots[i + reach] !== dot);
      if (
        !thinAcross &&
        ((hasAbove && dots[i - down] === dot) || (hasBelow && dots[i + down] === dot))
      )
        continue;
      const block = blocks + Math.floor((x - left) / shrink);
      const contrast = colorDistance(dot, background);
      if (contrast <= contrasts[block]) continue;
      contrasts[block] = contrast;
      sources[block] = i;
    }
  }
}

export function commonest(values: Iterable<number>): number {
  const counts = new Map<number, number>();
  let best = { value: 0, count: 0 };
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > best.count) best = { value, count };
  }
  return best.value;
}
