import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { GifReader } from "omggif";
import { expect, test } from "vitest";
import { assemble } from "../../src/display-file/assembler/assemble.ts";
import { filmOf } from "../../src/export/film.ts";
import { encodeVcd } from "../../src/export/vcd.ts";
import { parseMode } from "../../src/hardware/video-mode.ts";
import { ROOT } from "../support/cli.ts";

test("bundled for a browser, it makes a GIF with nothing from Node", async () => {
  const contents = `
    import { assemble } from "./src/display-file/assembler/assemble.ts";
    import { filmOf } from "./src/export/film.ts";
    import { encodeGif } from "./src/export/gif.ts";
    pieces.push(...encodeGif(filmOf(assemble("screen 5x3\\nclear 1"), { frames: 4, zoom: 2 })));`;
  const stdin = { contents, resolveDir: ROOT };
  const { outputFiles } = await build({ stdin, bundle: true, platform: "browser", write: false });
  const pieces = [];
  runInNewContext(outputFiles[0].text, { pieces, TextEncoder, TextDecoder });
  const gif = new GifReader(Buffer.concat(pieces));
  expect([gif.width, gif.height, gif.numFrames()]).toEqual([10, 6, 4]);
});

test.each([
  ["slow drawing", "speed 100\nclear 1", {}],
  ["many short waits", "repeat 5000\nwait vsync\nend", {}],
  ["many frames", "point 1 1", { frames: 5000 }],
  ["a large zoom", "point 1 1", { frames: 100, zoom: 8 }],
  ["slow motion", "point 1 1", { slow: 10_000 }],
])(
  "a GIF too long for %s is refused at once, with a --max-steps that allows it",
  (_, source, options) => {
    const program = assemble(`screen 640x480\n${source}`);
    let advice = "";
    try {
      filmOf(program, options);
    } catch (error) {
      advice = error.message;
    }
    const maxSteps = Number(/--max-steps (\d+)/.exec(advice)[1]);
    expect(() => filmOf(program, { ...options, maxSteps })).not.toThrow();
  },
);

test("a long wait is one picture, and so is no long GIF", () => {
  const stills = [...filmOf(assemble("screen 640x480\nspeed instant\nclear 1\ndelay 3600000"))];
  expect(stills.filter(Boolean)).toHaveLength(1);
});

test("a VCD may hold as many changes as there may be steps", () => {
  const vga = parseMode("640x480");
  const changesPerFrame = 4 * 525;
  expect(() => encodeVcd(vga, 0, 1e9)).toThrow("over the limit of 4,761");
  expect(() => encodeVcd(vga, 0, 5001, 5000 * changesPerFrame)).toThrow("--max-steps");
  expect(() => encodeVcd(vga, 0, 5000, 5000 * changesPerFrame)).not.toThrow();
});

test("a cubic monitor's pictures count three times", () => {
  const film = (method) => () => filmOf(assemble(`monitor 1000x1000 ${method}`), { frames: 1000 });
  expect(film("linear")).not.toThrow();
  expect(film("cubic")).toThrow("over the limit of 333");
});
