import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { beamAt } from "../../src/hardware/beam.ts";
import { deinterlace } from "../../src/hardware/converter/deinterlace.ts";
import { fastInterpolate } from "../../src/hardware/converter/fast-interpolate.ts";
import { interpolate } from "../../src/hardware/converter/interpolate.ts";
import {
  DEINTERLACERS,
  INTERPOLATIONS,
  parseMonitor,
} from "../../src/hardware/converter/monitor.ts";
import { ScanConverter } from "../../src/hardware/converter/scan-converter.ts";
import { Schedule } from "../../src/hardware/converter/schedule.ts";
import { RefreshBuffer } from "../../src/hardware/refresh-buffer.ts";
import { parseMode } from "../../src/hardware/video-mode.ts";

const image = (width, height, dots = width * height) => ({
  width,
  height,
  dots: new Int32Array(dots),
});
function resized(method, source, width, height, resize = interpolate) {
  const target = image(width, height);
  resize(method, source, target);
  return [...target.dots];
}

describe("a monitor", () => {
  test.each(["720p", "1280 x 1024 Bob CUBIC", "640x480@60 standard linear"])(
    "%s reads back",
    (text) => {
      expect(parseMonitor(parseMonitor(text).name)).toEqual(parseMonitor(text.split(" ")));
    },
  );

  test("has the standard's counts, and is nearest and weave unless told", () => {
    expect(parseMonitor("1280x1024")).toMatchObject({
      mode: { clockHz: 108e6 },
      interpolation: "nearest",
      deinterlacer: "weave",
    });
  });

  test.each([
    ["720p bilinear", '"bilinear" is not a method'],
    ["720p bob weave", "only one of weave or bob"],
    ["linear", "WxH"],
    ["5000x10", "4096"],
  ])("%s is refused", (text, message) => {
    expect(() => parseMonitor(text)).toThrow(message);
  });
});

describe("interpolation", () => {
  // Doubling samples at −¼, ¼, ¾…. At ¼, Catmull-Rom's weights are −9, 111, 29 and −3 in 128.
  test.each([
    ["nearest", [64, 64, 192, 192]],
    ["linear", [64, 96, 160, 192]],
    ["cubic", [55, 90, 166, 201]],
  ])("%s doubles 64, 192 to %j, across and down", (method, expected) => {
    expect(resized(method, image(2, 1, [64, 192]), 4, 1)).toEqual(expected);
    expect(resized(method, image(1, 2, [64, 192]), 1, 4)).toEqual(expected);
  });

  test("an overshoot is cut off, and the pixel value is the nearest one's", () => {
    expect(resized("cubic", image(2, 1, [0x01000000, 0x0200ff00]), 4, 1)).toEqual([
      0x01000000, 0x01003400, 0x0200cb00, 0x0200ff00,
    ]);
  });

  test("the tuned code equals the definition", () => {
    const side = fc.integer({ min: 1, max: 9 });
    const dots = fc.array(fc.integer(), { minLength: 81, maxLength: 81 });
    const method = fc.constantFrom(...INTERPOLATIONS);
    fc.assert(
      fc.property(method, side, side, side, side, dots, (how, W, H, w, h, all) => {
        const source = image(W, H, all.slice(0, W * H));
        expect(resized(how, source, w, h, fastInterpolate)).toEqual(resized(how, source, w, h));
      }),
      { numRuns: 600 },
    );
  });
});

test.each([
  ["weave", 0, [0, 0, 0, 0], [10, 99, 21, 77]],
  ["bob", 0, [10, 99, 21, 77], [10, 16, 21, 21]],
  ["bob", 1, [10, 99, 21, 77], [99, 99, 88, 77]],
  ["adaptive", 0, [10, 99, 21, 77], [10, 99, 21, 77]],
  ["adaptive", 0, [0, 99, 21, 77], [10, 16, 21, 77]],
  ["adaptive", 0, [10, 99, 0, 77], [10, 16, 21, 21]],
  ["adaptive", 0, [10, 99, 21, 0], [10, 99, 21, 21]],
])("%s of field %i, after %j, gives %j", (method, parity, earlier, expected) => {
  expect([...deinterlace(method, image(1, 4, [10, 99, 21, 77]), earlier, parity)]).toEqual(
    expected,
  );
});

test("24 Hz on 60 Hz still goes 3, 2 after a year", () => {
  const schedule = new Schedule(parseMode("640x480@24"), parseMode("1280x720"));
  for (const first of [1, 1 + 24 * 86_400 * 365]) {
    expect([0, 1, 2, 3].map((i) => schedule.timesShown(first + i))).toEqual([3, 2, 3, 2]);
  }
});

/** Both beams dot by dot, keeping every field. Returns the monitor's screen at each source dot. */
function reference(mode, monitor, colorAt, end) {
  const { width, height } = mode;
  const [screen, fields] = [new Int32Array(width * height), []];
  const shown = image(monitor.mode.width, monitor.mode.height);
  const [screens, reading] = [[[...shown.dots]], []];
  let [frame, monitorDot] = [[], 0];
  for (let time = 0; time < end; time++) {
    for (; monitorDot * mode.clockHz < (time + 1) * monitor.mode.clockHz; monitorDot++) {
      if (monitorDot % monitor.mode.frameDots === 0) {
        const last = fields.length - 1;
        const [woven, earlier] = [last, last - 2].map(
          (i) => fields[i] ?? image(width, height).dots,
        );
        const method = mode.interlaced ? monitor.deinterlacer : "weave";
        const dots = deinterlace(method, image(width, height, woven), earlier, last & 1);
        frame = resized(
          monitor.interpolation,
          image(width, height, dots),
          shown.width,
          shown.height,
        );
        reading.push(last < 0 ? undefined : last);
      }
      const { blank, line, dot } = beamAt(monitor.mode, monitorDot);
      if (!blank) shown.dots[line * shown.width + dot] = frame[line * shown.width + dot];
    }
    const { blank, line, dot } = beamAt(mode, time);
    if (!blank) screen[line * width + dot] = colorAt(time, dot, line);
    const lastLine = line >= height - (mode.interlaced ? 2 : 1);
    if (!blank && lastLine && dot === width - 1) fields.push(screen.slice());
    screens.push([...shown.dots]);
  }
  return { screens, reading };
}

test("the converter equals two beams run dot by dot, with skipping and going back", () => {
  const END = 700;
  const side = fc.integer({ min: 2, max: 4 });
  const modes = fc
    .tuple(side, side, fc.constantFrom("", "i"), fc.constantFrom(12, 24, 50, 60, 200))
    .map(([width, height, scan, hz]) => `${width}x${height}${scan}@${hz}`);
  const monitors = fc.tuple(
    modes,
    fc.constantFrom(...INTERPOLATIONS),
    fc.constantFrom(...DEINTERLACERS),
  );
  const time = fc.nat(END).map((n) => (n * 7919) % END);
  const change = fc.tuple(
    time,
    fc.constantFrom("write", "write", "color", "show"),
    fc.nat(3),
    fc.nat(3),
  );
  const changes = fc.array(change, { maxLength: 40, size: "max" });
  const looks = fc.array(time, { minLength: 1, maxLength: 6 });

  const check = (name, words, allChanges, lookTimes, skips) => {
    const [mode, monitor] = [parseMode(name), parseMonitor(words)];
    const [pages, table] = [[0, 1].map(() => Array(16).fill(0)), [0, 0xff0000, 0x00ff40, 0x1020ff]];
    // Stands in for the bit planes, so that going back is only a matter of these arrays.
    const bufferOf = (page) =>
      Object.assign(new RefreshBuffer(mode.width, mode.height, 2), {
        read: (x, row) => pages[page][4 * row + x],
      });
    let page = 0;
    const converter = new ScanConverter(mode, bufferOf(0), monitor);
    for (const [value, color] of table.entries()) converter.setColor(value, color, 0);

    const history = [];
    const play = (from, to) => {
      converter.nextLookAt(skips ? to : 0);
      for (let now = from; now < to; now++) {
        for (const [, kind, a, b] of allChanges.filter(([at]) => at === now)) {
          if (kind === "write") {
            converter.beforeWrite(b % mode.height, now);
            pages[page][4 * (b % mode.height) + a] = now % 4;
          } else if (kind === "color") {
            table[a] = (now * 0x9e3779) & 0xffffff;
            converter.setColor(a, table[a], now);
          } else {
            page = 1 - page;
            converter.show(bufferOf(page), now);
          }
        }
        history[now] = pages[page].map((value) => (value << 24) | table[value]);
      }
      converter.nextLookAt(0);
      return [[...converter.monitorPictureAt(to).dots], converter.statusAt(to)];
    };

    const times = [0, ...lookTimes.sort((a, b) => a - b)];
    const seen = lookTimes.map((to, i) => {
      const saved = [converter.save(times[i]), structuredClone([pages, table, page])];
      const first = play(times[i], to);
      Object.assign(pages, saved[1][0]);
      Object.assign(table, saved[1][1]);
      page = saved[1][2];
      converter.restore(saved[0], bufferOf(page));
      expect(play(times[i], to)).toEqual(first);
      return first;
    });
    play(times.at(-1), END + 20);
    const { screens, reading } = reference(
      mode,
      monitor,
      (at, x, row) => history[at][4 * row + x],
      END + 20,
    );
    expect(seen.map(([screen, status]) => [screen, status.reading])).toEqual(
      lookTimes.map((at, i) => [screens[at], reading[seen[i][1].beam.frame]]),
    );
  };
  fc.assert(fc.property(modes, monitors, changes, looks, fc.boolean(), check), { numRuns: 150 });
});
