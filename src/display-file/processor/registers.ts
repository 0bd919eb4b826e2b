export type { Registers } from "../registers.ts";
