import { describe, expect, it } from "vitest";
import { pixels } from "../../support/pictures.ts";
import { drawn } from "../support.ts";

describe("transforms", () => {
  it.each([
    ["translate 10 0\nrotate 90\npoint 3 0", "point 10 3"],
    ["rotate 90\ntranslate 10 0\npoint 3 0", "point 0 13"],
    ["scale 2\ntranslate 1 2\nscale 3\npoint 1 0", "point 8 4"],
    ["rotate 60\npoint 1 0", "point 1 1"],
    ["rotate 120\npoint 1 0", "point 0 1"],
    ["translate 0.3 0\ntranslate 0.3 0\npoint 0 0", "point 1 0"],
    ["scale -2\narc 1 0 4 0 90", "arc -2 0 8 180 270"],
    ["scale 0\ncircle 5 5 5", "point 0 0"],
    ["move 1 1\nrotate 90\nscale 2\nrline 3 0", "line 1 1 1 7"],
    ["rotate 30\ncircle 0 0 9", "circle 0 0 9"],
    ["rotate 30\nsector 0 0 9 0 45", "sector 0 0 9 30 75"],
    ["rotate -270\nellipse 5 0 8 3", "ellipse 0 5 3 8"],
    ["style fill\nrotate 90\nrect 0 0 4 2", "style fill\nrect -2 0 0 4"],
    ["rotate 45\nrect 0 0 10 10", "polygon 0 0 7 7 0 14 -7 7"],
    ["style fill\nrotate 45\nrect 0 0 10 10", "style both\npolygon 0 0 7 7 0 14 -7 7"],
    ["push\ntranslate 5 0\npush\nscale 2\npop\npoint 1 1\npop\npoint 1 1", "point 6 1\npoint 1 1"],
  ])("make %j into %j", (given, meant) => expect(drawn(given)).toEqual(drawn(meant)));

  it.each([
    [360, 1],
    [3600, 0.1],
    [7, 360 / 7],
  ])("come back after %d turns of %d°", (count, degrees) => {
    const shapes = ["ellipse 20.5 0 30 9", "rect -40.5 0.5 9 9", "font stroke", 'text 0.5 30 "A"'];
    expect(drawn(`repeat ${count}`, `rotate ${degrees}`, "end", ...shapes)).toEqual(
      drawn(...shapes),
    );
  });

  it("keep a turned ellipse closed, and near the true curve", () => {
    const turned = ["rotate 30", "ellipse 0 0 80 40"];
    const [cos, sin] = [Math.sqrt(3) / 2, 1 / 2];
    for (const pixel of drawn(...turned)) {
      const [x, y] = pixel.split(" ").map(Number);
      const radius = Math.hypot((x * cos + y * sin) / 80, (y * cos - x * sin) / 40);
      expect(Math.abs(radius - 1)).toBeLessThan(1.5 / 40);
    }
    expect(drawn(...turned, "flood 0 0")).not.toContain("99 99");
  });
});

describe("segments and repeats", () => {
  it.each([
    ["segment a\npoint 1 1\nend", []],
    ["call A\ntranslate 2 0\ncall a\nsegment a\npoint 1 1\nend", ["1 1", "3 1"]],
    ["segment a\ntranslate 5 5\npush\nend\npush\ncall a\npoint 1 1\npop", ["1 1"]],
    ["segment a\nmove 4 4\nend\ncall a\nrline 0 0", ["4 4"]],
    [
      "segment a\ncall b\npoint 1 0\nend\nsegment b\nscale 9\npoint 1 0\nend\ncall a",
      ["1 0", "9 0"],
    ],
    ["-70 1 0\npoint 1 1\nend\nsegment a\npoint 2 2\nend\ncall a", ["2 2"]],
    ["repeat 0\npoint 1 1\nend\npoint 2 2", ["2 2"]],
    ["repeat 3\npoint 0 0\ntranslate 2 0\nend", ["0 0", "2 0", "4 0"]],
    ["repeat 3\nrepeat 4\nrmove 1 0\nend\nrmove 0 1\nend\nrline 0 0", ["12 3"]],
  ])("%j draws %j", (program, expected) => expect(drawn(program)).toEqual(expected));

  it("restore nothing but the transform", () => {
    expect(pixels(["segment a", "color 3", "end", "call a", "point 0 0"])).toEqual(["0 0 3"]);
    expect(pixels(["push", "color 3", "pop", "point 0 0"])).toEqual(["0 0 3"]);
  });

  it("run every pass of a long loop, though the check leaps over them", () => {
    const toggled = (count) => drawn("write xor", `repeat ${count}`, "point 0 0", "end");
    expect([toggled(1000), toggled(1001)]).toEqual([[], ["0 0"]]);
  });
});
