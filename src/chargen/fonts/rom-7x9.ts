import type { FontArt } from "./from-art.ts";

export const ROM_7X9: FontArt = {
  width: 7,
  height: 9,
  advance: 9,
  lineHeight: 13,
  sheet: {},
};
