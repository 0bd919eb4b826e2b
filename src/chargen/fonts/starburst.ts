import type { FontArt } from "./from-art.ts";

export const STARBURST: FontArt = {
  width: 7,
  height: 13,
  advance: 10,
  lineHeight: 18,
  sheet: {},
};
