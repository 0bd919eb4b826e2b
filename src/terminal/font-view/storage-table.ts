import { BUILT_IN_FONT_NAMES, builtInFont } from "../../chargen/built-in.ts";
import type { Font } from "../../chargen/font.ts";
import { storageOf } from "../../chargen/storage.ts";
import { grouped } from "../../text/printable.ts";
import { chalk } from "../chalk.ts";

/** What a font takes to store, marked among the built-in fonts. */
export function storageTable(font: Font): string[] {
  const builtIn = BUILT_IN_FONT_NAMES.map(builtInFont);
  const rows = [...new Set([...builtIn, font])].map((each) => {
    const { bits, bytes } = storageOf(each);
    const { size } = each.glyphs;
    const name = builtIn.includes(each) ? each.name : "this file";
    const figures = [size, Math.round(bits / size), bits, bytes].map(grouped);
    const row = rowOf(name, each.missing.kind, figures);
    return each === font ? chalk.bold(`${row}  ◀`) : row;
  });
  return [
    chalk.dim(rowOf("font", "method", ["characters", "bits each", "bits", "bytes"])),
    ...rows,
  ];
}

function rowOf(name: string, method: string, figures: readonly string[]): string {
  return name.padEnd(11) + method.padEnd(9) + figures.map((text) => text.padStart(12)).join("");
}
