import fc from "fast-check";
import { expect, test } from "vitest";
import { assemble } from "../../../src/display-file/assembler/assemble.ts";
import { UNITS } from "../../../src/machine/units.ts";
import { History } from "../../../src/terminal/debugger/model/history.ts";
import { Session } from "../../../src/terminal/debugger/model/session.ts";
import { machineFor } from "../../support/pictures.ts";
import { stateOf, timedPrograms } from "../../support/random-programs.ts";

const open = (...lines) => new Session(assemble(lines.join("\n")));

function go(session, move, ...args) {
  session[move](...args);
  session.pursue();
  return session.machine.counters;
}

test("any steps forward, taken back, give the same machine state", () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...UNITS), fc.boolean()), {
    minLength: 3,
    maxLength: 16,
  });
  fc.assert(
    fc.property(timedPrograms, steps, (source, moves) => {
      const session = open(source);
      const { width } = session.machine.mode;
      const look = () => ({
        ...stateOf(session.machine),
        writes: Array.from({ length: 3 * width }, (_, i) =>
          session.log.lastWrite(session.machine, i % width, Math.floor(i / width)),
        ),
      });
      const states = moves.map(([unit, checkpoint]) => {
        // Such small programs never earn a checkpoint by themselves.
        if (checkpoint)
          session.history.add({
            machine: session.machine.save(),
            log: session.log.save(),
            cost: 0,
          });
        const before = look();
        go(session, "stepForward", unit);
        return before;
      });
      for (const [unit] of moves.toReversed()) {
        go(session, "stepBack", unit);
        expect(look()).toEqual(states.pop());
      }
    }),
    { numRuns: 200 },
  );
});

test("after a run, a step back goes to the unit's last boundary", () => {
  const afterRun = (unit, dots) => {
    const session = open("screen 16x16", "line 0 0 9 0", "line 0 1 9 1");
    go(session, "runFor", dots);
    return go(session, "stepBack", unit);
  };
  expect(afterRun("dot", 15)).toMatchObject({ time: 14, writes: 14 });
  expect(afterRun("write", 15)).toMatchObject({ time: 14, writes: 15 });
  expect(afterRun("instruction", 15)).toMatchObject({ time: 10, writes: 10, instructions: 3 });
  expect(afterRun("line", 100)).toMatchObject({ time: 100 - 22, writes: 20 });
  expect(afterRun("frame", 100)).toMatchObject({ time: 0, events: 0 });
});

test("a breakpoint on a line stops before it, each time round a loop", () => {
  const session = open("screen 16x16", "repeat 2", "line 0 0 3 0", "end");
  session.breakpoints.toggleLine(3);
  expect([0, 1, 2].map(() => go(session, "runFor", 1000).writes)).toEqual([0, 4, 8]);
  expect(session.stop).toBeUndefined();
});

test("a breakpoint on the first line stops a run once", () => {
  const session = open("line 0 0 3 0");
  session.breakpoints.toggleLine(1);
  expect([0, 1].map(() => go(session, "runFor", 1000).writes)).toEqual([0, 4]);
});

test("a breakpoint on the beam stops there in every frame", () => {
  const session = open("screen 16x16");
  session.breakpoints.togglePlace("beam", { x: 5, row: 2 });
  expect([0, 1].map(() => go(session, "runFor", 1e6).time)).toEqual([2 * 22 + 5, 22 * 22 + 5]);
});

test("a breakpoint on a pixel stops just after each write to it", () => {
  const session = open("screen 16x16", "speed instant", "clear 1", "clear 2");
  session.breakpoints.togglePlace("writes", { x: 5, row: 2 });
  expect([0, 1].map(() => go(session, "runFor", 1000).writes)).toEqual([38, 256 + 38]);
  expect(session.stop).toEqual({ at: "write" });
});

test("the log knows which write last set a pixel, and when", () => {
  const session = open("screen 16x16", "clear 1", "line 0 15 9 15");
  go(session, "runFor", 1000);
  expect(session.log.lastWrite(session.machine, 3, 0)).toEqual({ number: 260, time: 259, row: 2 });
  go(session, "goBackTo", "writes", 259);
  expect(session.log.lastWrite(session.machine, 3, 0)).toEqual({ number: 4, time: 3, row: 0 });
});

test("history thins out the distant past to stay within its memory", () => {
  const [machine, history] = [machineFor("screen 1920x1080"), new History()];
  for (let time = 1; time <= 60; time++) {
    machine.runTo(time);
    history.add({ machine: machine.save(), log: [], cost: time });
  }
  const latestBefore = (limit) => history.latest(({ time }) => time < limit).machine.counters.time;
  expect(history.bytes).toBeLessThanOrEqual(128 * 2 ** 20);
  expect(latestBefore(60)).toBe(59);
  expect(latestBefore(30)).toBeGreaterThan(10);
});
