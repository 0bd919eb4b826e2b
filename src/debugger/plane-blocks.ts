import type { Image } from "../hardware/picture.ts";
import type { Planes } from "./view.ts";

/**
 * For each block of `side` by `side` pixels, the planes in which any of them has a 1. So thin lines
 * survive in a small picture of a plane. It looks at one pixel in each `stride`, across and down.
 */
export function anyOfEachBlock(buffer: Planes, side: number, stride = 1): Image {
  const [width, height] = [Math.ceil(buffer.width / side), Math.ceil(buffer.height / side)];
  const dots = new Int32Array(width * height);
  const values = new Int32Array(buffer.width);
  const columns = new Int32Array(buffer.width);
  for (let band = 0; band < height; band++) {
    columns.fill(0);
    for (let row = band * side; row < Math.min(buffer.height, (band + 1) * side); row += stride) {
      buffer.readRow(row, values);
      for (let x = 0; x < values.length; x++) columns[x] |= values[x];
    }
    for (let x = 0; x < columns.length; x += stride)
      dots[band * width + ((x / side) | 0)] |= columns[x];
  }
  return { width, height, dots };
}
