import { failAt } from "../../text/cells.ts";
import { OP, type Op } from "./op.ts";
import { choice, named, notNegative, type Operand, readNumber, whole } from "./operands.ts";

/** Rows hold only finite numbers, so this stands for a speed without limit. */
const INSTANT = 0;

const WRITES_A_SECOND: Operand = {
  ...notNegative("N|instant", "a speed"),
  read(cell) {
    const speed = readNumber(cell, "the speed");
    return speed > 0
      ? speed
      : failAt(cell, `at speed ${speed} no write would ever end; give writes a second, or instant`);
  },
};

const ACCESS = ["any", "blanking"] as const;

export const TIME_OPS: readonly Op[] = [
  {
    code: -60,
    name: "speed",
    operands: [named(WRITES_A_SECOND, "speed", new Map([["instant", INSTANT]]))],
    summary: "Sets the pixel writes a second; in a row, 0 is instant",
    execute: (dpu, speed) => dpu.devices.setSpeed(speed === INSTANT ? Infinity : speed),
  },
  {
    code: -61,
    name: "access",
    operands: [choice("kind of access", ACCESS)],
    summary: "Chooses when the processor may write",
    execute: (dpu, index) => dpu.devices.setAccess(ACCESS[index]),
  },
  {
    code: -62,
    name: "wait vsync",
    operands: [{ ...whole("N", "the number of blankings", 1, Infinity), fallback: 1 }],
    summary: "Waits for the start of the Nth vertical blanking",
    execute: (dpu, count) => dpu.devices.waitForVerticalBlank(count),
  },
  {
    code: OP.waitLine,
    name: "wait line",
    operands: [whole("N", "a scan line", 0, Infinity)],
    summary: "Waits for the start of the blanking before line N",
    execute: (dpu, line) => dpu.devices.waitForLine(line),
  },
  {
    code: -64,
    name: "delay",
    operands: [notNegative("MS", "a delay")],
    summary: "Waits some milliseconds",
    execute: (dpu, milliseconds) => dpu.devices.delay(milliseconds),
  },
  {
    code: OP.swap,
    name: "swap",
    operands: [],
    summary: "Waits for the next vertical blanking, then swaps the two buffers",
    execute: (dpu) => dpu.devices.swap(),
  },
  {
    code: OP.page,
    name: "page",
    operands: [whole("DRAWN", "a page", 0, 1), whole("SHOWN", "a page", 0, 1)],
    summary: "Chooses the buffer that is drawn in and the one that is shown, at once",
    execute(dpu, drawn, shown) {
      dpu.devices.showBuffer(shown);
      dpu.registers.drawsInShown = drawn === shown;
    },
  },
];
