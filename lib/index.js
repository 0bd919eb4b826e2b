// Written by `npm run library`. Do not edit.
import { load } from "./load.js";

export const {
  InputError,
  Machine,
  assemble,
  compile,
  drawCircle,
  drawEllipse,
  drawLine,
  fillPolygon,
  run,
  trace,
} = await load("index");
