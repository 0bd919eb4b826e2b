import { encode } from "fast-png";
import type { Image } from "../hardware/picture.ts";
import { channelsOf } from "./channels.ts";

export function encodePng(image: Image): Uint8Array {
  const { width, height } = image;
  return encode({ width, height, channels: 3, depth: 8, data: channelsOf(image, 3) });
}
