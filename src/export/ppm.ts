import { type Image, magnify } from "../hardware/picture.ts";
import { channelsOf } from "./channels.ts";

/** A binary PPM: its header, then its pixels. They are magnified a row at a time. */
export function* encodePpm({ width, height, dots }: Image, zoom = 1): Generator<Uint8Array> {
  yield new TextEncoder().encode(`P6\n${width * zoom} ${height * zoom}\n255\n`);
  for (let at = 0; at < dots.length; at += width) {
    yield channelsOf(magnify({ width, height: 1, dots: dots.subarray(at, at + width) }, zoom), 3);
  }
}
