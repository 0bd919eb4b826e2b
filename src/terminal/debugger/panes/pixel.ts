/** One pixel's whole way: plane bits, value, colour table entry, RGB, and who wrote it. */
import { beamAt } from "../../../hardware/beam.ts";
import { blue, DIRECT_COLOR_PLANES, green, hexColor, red } from "../../../hardware/color-table.ts";
import { valueIn } from "../../../hardware/picture.ts";
import { beamPlace } from "../../picture/slow-motion.ts";
import { pixelName } from "../model/narration.ts";
import { label, type Pane, type Piece, swatch, THEME, writeHint, writeLines } from "./pane.ts";

const BLANKED = "The beam is blanked, and reads no pixel. Click one, or use the arrow keys.";

export const pixelPane: Pane = (state, grid) => {
  const { machine, log, program } = state.session;
  const place = state.inspected;
  if (!place) {
    writeHint(grid, BLANKED);
    return { title: "Pixel" };
  }

  const picture = machine.picture();
  const value = machine.board.shownBuffer.read(place.x, place.row);
  const color = machine.board.scanOut.dotFor(value);
  const scanned = valueIn(picture, picture.dots[place.row * picture.width + place.x]) === value;
  const { drawnBuffer, shownBuffer } = machine.board;
  const hidden =
    drawnBuffer === shownBuffer ? "" : ` shown, ${drawnBuffer.read(place.x, place.row)} hidden`;
  const write = log.lastWrite(machine, place.x, place.row);
  const writer: Piece[][] = write
    ? [
        [label("written  "), `by line ${program.rows.line[write.row]}`],
        [label("at "), beamPlace(beamAt(machine.mode, write.time))],
        [["g", THEME.key], label(" goes back to that moment")],
      ]
    : [[label("written  "), "never"]];
  writeLines(grid, [
    [
      [pixelName(machine, place), { bold: true }],
      label(state.viewport.cursor ? " under the cursor" : " under the beam"),
    ],
    ...bitLines(value, picture.planes),
    [label("value    "), String(value), label(scanned ? hidden : ", not yet scanned")],
    [
      label(picture.planes === DIRECT_COLOR_PLANES ? "no table " : `entry ${value} `.padEnd(9)),
      `${hexColor(color)} `,
      swatch(color),
    ],
    [label("RGB      "), [red(color), green(color), blue(color)].join(" ")],
    ...writer,
  ]);
  return { title: "Pixel" };
};

function bitLines(value: number, planes: number): Piece[][] {
  const bits = value.toString(2).padStart(planes, "0");
  if (planes === DIRECT_COLOR_PLANES) {
    return [[label("bits "), bits.replace(/(\d{8})(?=\d)/g, "$1 ")]];
  }
  return [
    [label("plane    "), label([...bits].map((_, i) => planes - 1 - i).join(" "))],
    [label("bits     "), [...bits].join(" ")],
  ];
}
