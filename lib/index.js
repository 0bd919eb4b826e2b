// Written by `npm run library`. Do not edit.
import { load } from "./load.js";

export const {
  InputError,
  Machine,
  assemble,
  drawCircle,
  drawEllipse,
  drawLine,
  fillPolygon,
  run,
} = await load("index");
