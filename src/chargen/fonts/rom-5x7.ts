import type { FontArt } from "./from-art.ts";

export const ROM_5X7: FontArt = {
  width: 5,
  height: 7,
  advance: 6,
  lineHeight: 10,
  sheet: {},
};
