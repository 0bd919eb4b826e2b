import { decode } from "fast-png";
import { GifReader } from "omggif";
import { expect, test } from "vitest";
import { encodeGif } from "../../src/export/gif.ts";
import { encodePng } from "../../src/export/png.ts";
import { encodePpm } from "../../src/export/ppm.ts";
import { encodeVcd } from "../../src/export/vcd.ts";
import { parseMode } from "../../src/hardware/video-mode.ts";

const image = { width: 2, height: 1, dots: Int32Array.of(0x07123456, 0xff0080) };
const CHANNELS = [0x12, 0x34, 0x56, 0xff, 0x00, 0x80];

test("a PNG holds each dot's colour", () => {
  const { width, height, data } = decode(encodePng(image));
  expect([width, height, [...data]]).toEqual([2, 1, CHANNELS]);
});

test("a PPM is binary", () => {
  expect([...Buffer.concat([...encodePpm(image)])]).toEqual([
    ...Buffer.from("P6\n2 1\n255\n"),
    ...CHANNELS,
  ]);
});

test("a zoomed PPM repeats each dot across and down", () => {
  const [a, b] = [CHANNELS.slice(0, 3), CHANNELS.slice(3)];
  expect([...Buffer.concat([...encodePpm(image, 2)])]).toEqual(
    [[...Buffer.from("P6\n4 2\n255\n")], a, a, b, b, a, a, b, b].flat(),
  );
});

test("a huge PNG has the same colours, from a palette", () => {
  const square = { width: 2, height: 2, dots: Int32Array.of(0x123456, 0xff0080, 0, 0x123456) };
  const { width, palette, data } = decode(encodePng(square, 2048));
  const colorAt = (x, y) => palette[data[y * width + x]];
  expect([colorAt(2047, 2047), colorAt(2048, 0)].flat()).toEqual(CHANNELS);
  expect([colorAt(0, 2048), colorAt(4095, 4095)]).toEqual([[0, 0, 0], CHANNELS.slice(0, 3)]);
});

function gifOf(stills) {
  const reader = new GifReader(Buffer.concat([...encodeGif(stills)]));
  return Array.from({ length: reader.numFrames() }, (_, i) => {
    const rgba = new Uint8Array(4 * reader.width * reader.height);
    reader.decodeAndBlitFrameRGBA(i, rgba);
    return { delay: reader.frameInfo(i).delay, channels: [...rgba].filter((_, at) => at % 4 < 3) };
  });
}

test("a GIF keeps exact colours, and its delays add up", () => {
  const frames = gifOf([1 / 60, 0.025, 0.025, 700].map((seconds) => ({ image, seconds })));
  expect(frames.map(({ delay }) => delay)).toEqual([2, 3, 2, 65535, 70000 - 65535]);
  for (const { channels } of frames) expect(channels).toEqual(CHANNELS);
});

test("a GIF of more than 256 colours comes near them", () => {
  const dots = Int32Array.from({ length: 1024 }, (_, i) => ((i >> 5) << 19) | ((i & 31) << 3));
  const [{ channels }] = gifOf([{ image: { width: 32, height: 32, dots }, seconds: 1 }]);
  expect(
    Math.max(...[...dots].map((dot, i) => Math.abs(channels[3 * i] - (dot >> 16)))),
  ).toBeLessThan(24);
});

/** The times, in nanoseconds, at which a wire takes a level. */
function edges(mode, frames, wire, level) {
  const text = [...encodeVcd(parseMode(mode), 0, frames)].join("");
  const code = new RegExp(`\\$var wire 1 (\\S) ${wire} `).exec(text)[1];
  let now = 0;
  return text.split("\n").flatMap((line) => {
    if (line.startsWith("#")) now = Number(line.slice(1));
    return line === `${level}${code}` ? [now] : [];
  });
}

test("a VCD has the wires at their real times and polarity", () => {
  const ns = (dots) => Math.round(dots / 0.025175);
  expect(edges("640x480", 2, "hsync", 0)).toEqual(
    Array.from({ length: 1050 }, (_, line) => ns(800 * line + 656)),
  );
  expect(edges("640x480", 2, "vsync", 0)).toEqual([490, 1015].map((line) => ns(800 * line)));
  expect(edges("640x480", 2, "vsync", 1)).toEqual([0, 492, 1017].map((line) => ns(800 * line)));
  expect(edges("640x480", 2, "blank", 1)).toHaveLength(960);
  expect(edges("800x600", 1, "hsync", 1)[0]).toBe(840 * 25);
});

test("an interlaced VCD has a vsync every 562.5 lines", () => {
  const starts = edges("1920x1080i", 2, "vsync", 1);
  expect(starts).toEqual(
    [0, 1, 2, 3].map((field) => Math.round(((542.5 + 562.5 * field) * 2200) / 0.07425)),
  );
});
