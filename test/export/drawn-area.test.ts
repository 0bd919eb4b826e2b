import { expect, test } from "vitest";
import { DrawnArea, fitCaption } from "../../src/export/drawn-area.ts";
import { settled } from "../support/pictures.ts";

const pictureOf = (...source) =>
  settled(["screen 200x100", "origin top-left", ...source]).picture();

test("it is what differs from the background, with a margin of 2 inside the screen", () => {
  expect(new DrawnArea().add(pictureOf())).toBeUndefined();
  expect(new DrawnArea().add(pictureOf("line 1 50 30 60"))).toEqual({
    left: 0,
    top: 48,
    width: 33,
    height: 15,
  });
});

test("it only grows", () => {
  const drawn = new DrawnArea();
  drawn.add(pictureOf("point 10 10"));
  drawn.add(pictureOf());
  expect(drawn.add(pictureOf("point 50 20"))).toEqual({ left: 8, top: 8, width: 45, height: 15 });
});

test("clearing to another colour is not drawing, even when it is seen half done", () => {
  const drawn = new DrawnArea();
  drawn.add(pictureOf("style fill", "rect 0 0 199 70"));
  const area = drawn.add(pictureOf("clear white", "color black", "point 50 20"));
  expect(area).toEqual({ left: 48, top: 18, width: 5, height: 5 });
});

test.each([
  ["point 50 20", { width: 200, height: 100 }, ""],
  ["point 50 20", { width: 80, height: 44 }, ", drawn area 5x5, scale 8:1"],
  ["rect 10 10 109 69", { width: 80, height: 44 }, ", drawn area 104x64, scale 1:2"],
  ["rect 5 5 190 90", { width: 80, height: 44 }, ", scale 1:3"],
])("%s in %j is captioned %j", (shape, room, caption) => {
  expect(fitCaption(new DrawnArea().fit(pictureOf(shape), room))).toBe(caption);
});
