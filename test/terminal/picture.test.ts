import chalk from "chalk";
import fc from "fast-check";
import { decode } from "fast-png";
import sixel from "sixel";
import { afterEach, describe, expect, test } from "vitest";
import { fitInto, project } from "../../src/export/projection.ts";
import { tubeAt } from "../../src/export/slow-motion.ts";
import { magnify } from "../../src/hardware/picture.ts";
import { gridAsLines } from "../../src/terminal/ansi.ts";
import { BRAILLE, HALF_BLOCKS } from "../../src/terminal/picture/blocks.ts";
import { cellLines } from "../../src/terminal/picture/cell-lines.ts";
import { loadGraphics } from "../../src/terminal/picture/graphics.ts";
import { LiveArea } from "../../src/terminal/player/live-area.ts";
import { settled } from "../support/pictures.ts";
import { HeadlessTerminal } from "../support/terminal.ts";

const pictureOf = (...source) => settled(source).picture();
const imageOf = (...source) => {
  const picture = pictureOf(...source);
  return project(picture, fitInto(picture, picture));
};

afterEach(() => {
  chalk.level = 0;
});

test("half blocks and braille show the picture without colour", () => {
  const image = imageOf("screen 4x4", "line 0 3 3 0", "point 0 2");
  expect(HALF_BLOCKS.draw(image, false).chars.join("")).toBe("█▄    ▀▄");
  expect(BRAILLE.draw(image, false).chars.join("")).toBe("⠓⢄");
});

test("without colour, a drawing on a coloured ground still shows", () => {
  expect(
    HALF_BLOCKS.draw(imageOf("screen 3x2", "clear blue", "point 1 1"), false).chars.join(""),
  ).toBe(" ▀ ");
});

test.each([
  [3, 0xaa0000, 0x555555],
  [2, 124, 240],
  [1, 1, 8],
])("at colour level %i, red over dark grey is %i over %i", async (level, red, grey) => {
  chalk.level = level;
  const terminal = new HeadlessTerminal(10, 2);
  await terminal.write(
    gridAsLines(
      HALF_BLOCKS.draw(imageOf("screen 1x2", "clear darkgray", "color red", "point 0 1"), true),
    )[0],
  );
  const cell = terminal.cell(0, 0);
  expect([cell.getChars(), cell.getFgColor(), cell.getBgColor()]).toEqual(["▀", red, grey]);
});

describe("640x480 scaled down to a terminal", () => {
  const room = { width: 80, height: 44 };

  test.each(["black", "blue", "white"])("keeps a thin line on %s unbroken", (ground) => {
    const y = fc.nat(479);
    fc.assert(
      fc.property(y, y, (y0, y1) => {
        const picture = pictureOf(
          "screen 640x480",
          `clear ${ground}`,
          "color red",
          `line 0 ${y0} 639 ${y1}`,
        );
        const { width, height, dots } = project(picture, fitInto(picture, room));
        const columns = new Set(
          [...dots.keys()].filter((i) => dots[i] === 0xaa0000).map((i) => i % width),
        );
        expect([width, height, columns.size]).toEqual([59, 44, 59]);
      }),
      { numRuns: 10 },
    );
  });
});

test("in slow motion the beam is a spot, and the rows that it left earlier are dimmer", () => {
  const machine = settled(["screen 32x24", "clear lightgray"]);
  const now = 5 * machine.mode.frameDots + 12 * machine.mode.horizontal.total + 20;
  const { dots } = tubeAt(
    machine.picture(),
    fitInto(machine.mode, machine.mode),
    machine.mode,
    now,
  );
  const inLastColumn = [11, 2, 20, 13].map((row) => dots[row * 32 + 31]);
  expect(dots[12 * 32 + 20]).toBe(0xffffff);
  expect(inLastColumn).toEqual([...new Set(inLastColumn)].sort((a, b) => b - a));
});

describe("real pixels", () => {
  const image = imageOf("screen 7x13", "color lightmagenta", "point 6 0");

  test("sixel decodes to the picture", async () => {
    const text = (await loadGraphics("sixel"))(image, false);
    const { width, height, data32 } = sixel.decode(text.slice(text.indexOf("q") + 1, -2));
    expect([width, height, data32[0] & 0xffffff]).toEqual([7, 13, 0]);
    // Sixel gives each gun in whole per cent, and 0x55 is 33%.
    expect(data32[7 * 13 - 1] & 0xffffff).toBe(0xff54ff);
  });

  test("kitty carries a PNG, in chunks of at most 4096", async () => {
    const dots = Int32Array.from(
      { length: 10_000 },
      (_, i) => Math.imul(i * i, 2654435761) & 0xffffff,
    );
    const chunks = [
      ...(await loadGraphics("kitty"))({ width: 100, height: 100, dots }, false).matchAll(
        /m=(\d);([\w+/=]*)/g,
      ),
    ];
    expect(chunks.map((chunk) => chunk[1]).join("")).toMatch(/^1+0$/);
    expect(Math.max(...chunks.map((chunk) => chunk[2].length))).toBe(4096);
    const { data } = decode(Buffer.from(chunks.map((chunk) => chunk[2]).join(""), "base64"));
    expect(Buffer.from(data).readUIntBE(3 * 9999, 3)).toBe(dots[9999]);
  });
});

describe("the live area", () => {
  const gridOf = (...source) => HALF_BLOCKS.draw(imageOf("screen 20x8", ...source), false);

  test("always shows the latest grid, below what was there", async () => {
    const line = fc
      .array(fc.nat(19), { minLength: 4, maxLength: 4 })
      .map((ends) => `line ${ends.join(" ")}`);
    await fc.assert(
      fc.asyncProperty(fc.array(line, { minLength: 2, maxLength: 4 }), async (lines) => {
        const [terminal, area] = [new HeadlessTerminal(20, 6), new LiveArea()];
        await terminal.write(
          `before\r\n${lines.map((text) => area.update(gridOf(text))).join("")}after`,
        );
        expect(terminal.lines()).toEqual([
          "before",
          ...gridAsLines(gridOf(lines.at(-1))).map((text) => text.trimEnd()),
          "after",
        ]);
      }),
      { numRuns: 30 },
    );
  });

  test("rewrites only the cells that changed", () => {
    const area = new LiveArea();
    area.update(gridOf("rect 0 0 19 7"));
    expect(area.update(gridOf("rect 0 0 19 7"))).toBe("");
    expect(area.update(gridOf("rect 0 0 19 7", "point 9 3")).match(/[ ▀▄█]/g)).toEqual(["▀"]);
  });
});

test("every kitty chunk asks for no reply, and a moving picture has its own placement", async () => {
  const dots = Int32Array.from({ length: 10_000 }, (_, i) => Math.imul(i * i, 2654435761) >>> 8);
  const text = (await loadGraphics("kitty"))({ width: 100, height: 100, dots }, true);
  const keys = [...text.matchAll(/_G([^;]*);/g)].map(([, list]) => list.split(","));
  expect(keys.length).toBeGreaterThan(1);
  for (const chunk of keys) expect(chunk).toContain("q=2");
  expect(keys[0]).toContain(`p=${process.pid}`);
});

describe.each([
  ["half blocks", HALF_BLOCKS],
  ["braille", BRAILLE],
])("%s, a line at a time", (_, format) => {
  const image = imageOf("screen 7x5", "clear 1", "line 0 0 6 4", "color 4", "line 0 4 6 4");

  test.each([1, 2, 3, 5])("are the same as the whole picture at zoom %i", (zoom) => {
    for (const level of [0, 3]) {
      chalk.level = level;
      const whole = gridAsLines(format.draw(magnify(image, zoom), level > 0));
      expect([...cellLines(image, format, zoom)]).toEqual(whole);
    }
  });

  test("start at once at a zoom whose whole picture no memory could hold", () => {
    const [first] = cellLines(image, format, 20_000);
    expect(first).toHaveLength(140_000 / format.cell.width);
  });
});
