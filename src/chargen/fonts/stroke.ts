import type { FontArt } from "./from-art.ts";

export const STROKE: FontArt = {
  width: 9,
  height: 13,
  advance: 11,
  lineHeight: 18,
  sheet: {},
};
