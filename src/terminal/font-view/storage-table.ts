import type { Font } from "../../chargen/font.ts";
import { storageFigures } from "../../export/font-storage.ts";
import { grouped } from "../../text/printable.ts";
import { chalk } from "../chalk.ts";

/** What a font takes to store, marked among the built-in fonts. */
export function storageTable(font: Font): string[] {
  const rows = storageFigures(font).map((each) => {
    const figures = [each.characters, each.bitsEach, each.bits, each.bytes].map(grouped);
    const row = rowOf(each.name, each.method, figures);
    return each.font === font ? chalk.bold(`${row}  ◀`) : row;
  });
  return [
    chalk.dim(rowOf("font", "method", ["characters", "bits each", "bits", "bytes"])),
    ...rows,
  ];
}

function rowOf(name: string, method: string, figures: readonly string[]): string {
  return name.padEnd(11) + method.padEnd(9) + figures.map((text) => text.padStart(12)).join("");
}
