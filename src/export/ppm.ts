import type { Image } from "../hardware/picture.ts";
import { channelsOf } from "./channels.ts";

/** A binary PPM: its header, then its pixels. */
export function encodePpm(image: Image): Uint8Array[] {
  const header = `P6\n${image.width} ${image.height}\n255\n`;
  return [new TextEncoder().encode(header), channelsOf(image, 3)];
}
