import { expect, it } from "vitest";
import { parseNumber } from "../../src/text/numbers.ts";

it.each([
  ["12", 12],
  ["+3", 3],
  ["-.5", -0.5],
  ["2.", 2],
  ["1.5E+02", 150],
  ["0x1F", 31],
  ["-0b101", -5],
  ["010", 10],
  ["−4", -4],
  ["–4", -4],
  ["１２", 12],
  ["-0", 0],
])("reads %s as %d", (text, value) => expect(parseNumber(text)).toBe(value));

it.each([
  "",
  ".",
  "-",
  "1e",
  "1e999",
  "Infinity",
  "NaN",
  "0x",
  "0b2",
  "0o7",
  "1_0",
  "4-",
  "2²",
  "1 ",
])("does not take %j for a number", (text) => expect(parseNumber(text)).toBeUndefined());
