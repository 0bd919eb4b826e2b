import { blue, green, red } from "../hardware/color-table.ts";
import type { Image } from "../hardware/picture.ts";

/** An image as red, green and blue bytes, with an opaque alpha if there are four channels. */
export function channelsOf({ dots }: Image, channels: 3 | 4): Uint8Array {
  const bytes = new Uint8Array(dots.length * channels).fill(255);
  for (let i = 0, at = 0; i < dots.length; i++, at += channels) {
    bytes[at] = red(dots[i]);
    bytes[at + 1] = green(dots[i]);
    bytes[at + 2] = blue(dots[i]);
  }
  return bytes;
}
