import type { FontArt } from "./from-art.ts";

export const ROM_9X13: FontArt = {
  width: 9,
  height: 13,
  advance: 11,
  lineHeight: 18,
  sheet: {},
};
