export type { Character } from "../shapes/shape.ts";
