/** Pictures as pixel values, for pipes, tests and marking. */
import type { Axes } from "../../display-file/program.ts";
import { type Picture, valueIn } from "../../hardware/picture.ts";

/** A character a pixel, the top row first: `.` for 0, a hex digit up to 15, and `#` above. */
export function* asciiLines(picture: Picture, zoom = 1): Generator<string> {
  const { width, height, dots } = picture;
  for (let row = 0; row < height; row++) {
    let line = "";
    for (let x = 0; x < width; x++)
      line += ".123456789abcdef"[valueIn(picture, dots[row * width + x])] ?? "#";
    if (zoom > 1) line = line.replace(/./g, (char) => char.repeat(zoom));
    for (let copy = 0; copy < zoom; copy++) yield line;
  }
}

/** `x y value` for each pixel that is not 0, in the program's axes, by y and then x. */
export function* pixelLines(picture: Picture, axes: Axes): Generator<string> {
  const { clip, originColumn, originRow, up } = axes;
  for (let y = clip.yMin; y <= clip.yMax; y++) {
    const origin = (originRow - up * y) * picture.width + originColumn;
    for (let x = clip.xMin; x <= clip.xMax; x++) {
      const value = valueIn(picture, picture.dots[origin + x]);
      if (value !== 0) yield `${x} ${y} ${value}`;
    }
  }
}
