import { describe, expect, it } from "vitest";
import { assembled, faultOf, notesOf, rowsOf } from "../support.ts";

const lines = (program) => program.split(" / ");
const workedOut = (expression) => assembled(`delay {${expression}}`).rows.x[0];

describe("an expression", () => {
  it.each([
    ["1 + 2 * 3", 7],
    ["(1 + 2) * 3", 9],
    ["8 - 2 - 1", 5],
    ["8 / 2 / 2", 2],
    ["2 ^ 3 ^ 2", 512],
    ["5 + -2 ^ 2", 1],
    ["2 ^ -1", 0.5],
    ["-1 % 12", 11],
    ["0.1 * 3", 0.3],
    ["1 / 3", 1 / 3],
    ["PI", Math.PI],
    ["sin(30) + cos(90)", 0.5],
    ["cos(-420)", 0.5],
    ["tan(225)", 1],
    ["sqrt(9) + abs(-2)", 5],
    ["floor(4.35 * 100)", 435],
    ["round(2.5) + round(-0.5)", 3],
    ["min(4, 2, 3) * max(1,5)", 10],
    ["0x10 − 0b11", 13],
  ])("%s is %d", (expression, value) => expect(workedOut(expression)).toBe(value));
});

describe("the assembler works it all out", () => {
  it.each([
    ["let r = 3 / let x = r + 1 / circle x {2 * x} R", "circle 4 8 3"],
    ["scale 1/4 / let a = 2 / rmove -a -{a + 1}", "scale 0.25 / rmove -2 -3"],
    ["op x y / let a = 2 / 2 a {a * a} / {a - 1} 1/2 0", "2 2 4 / 1 0.5 0"],
    ['name,op,x,y / let a = 2 / A,2,a,"{max(a, 3)}"', "2 2 3"],
    ['"let a = min(2, 3)",, / let,b,=,4 / move,a,b', "move 2 4"],
    ["for i = 1 to 3 / point i 0 / end", "point 1 0 / point 2 0 / point 3 0"],
    ["for i = 4 to 1 step -2 / point i 0 / end", "point 4 0 / point 2 0"],
    ["for t = 0 to 0.3 step 0.1 / delay t / end", "delay 0 / delay 0.1 / delay 0.2 / delay 0.3"],
    ["for i = 1 to 2 / for j = 1 to i / move i j / end / end", "1 1 1 / 1 2 1 / 1 2 2"],
    ["let s = 0 / for i = 1 to 4 / let s = s + i / end / move s 0", "move 10 0"],
    ["let i = 7 / for i = 1 to 1 / end / move i 0", "move 7 0"],
    [
      "segment a / for i = 1 to 2 / repeat i / rmove i 0 / end / end / end",
      "segment a / repeat 1 / rmove 1 0 / end / repeat 2 / rmove 2 0 / end / end",
    ],
    ["4 0 0 / for i = 3 to 0 step -1 / 2 i {i * i} / end", "polygon 0 0 3 9 2 4 1 1"],
    ["let h = 2 / text 5 5 {h + 1} / text 5 5 {h/3}", 'text 5 5 "3" / text 5 5 "0.6667"'],
    ["let c = 3 / color c / let n = 8 / connect n", "color 3 / connect 8"],
    ["let red = 1 / let fill = 2 / color red / style fill", "color 4 / style fill"],
    ["let red = 1 / color {red}", "color 1"],
    ["let a = 1 / segment a / end / call a", "segment a / end / call a"],
    ["let dots = 1 / pattern dots", "pattern dots"],
  ])("%s", (program, plain) => expect(rowsOf(lines(program))).toEqual(rowsOf(lines(plain))));

  it("in the set-up", () => {
    const program = "let w = 20 / color white / planes {w - 12} / screen {w}x{w + 1} / move w 0";
    const { setup, rows } = assembled(lines(program));
    expect([setup.planes, setup.mode.name, rows.x[0]]).toEqual([8, "20x21", 15]);
  });

  it.each(['text 0 0 "{1}"', "text,0,0,{1}"])("but braces are text in %s", (program) => {
    expect(rowsOf(program).slice(1)).toEqual(["-31 123 0", "-31 49 0", "-31 125 0"]);
  });
});

describe("a mistake", () => {
  it.each([
    ["point {a} 0", /^1:8: unknown name "a"/],
    ["let size = 1 / point siez 0", /^2:7: unknown name "siez"; did you mean "size"/],
    ["for i = 1 to 2 / end / point {i} 0", /^3:8: unknown name "i"/],
    ["scale 1/0", /^1:8: division by zero/],
    ["for i = -1 to 1 / point {1 % i} 0 / end", /^2:10: division by zero.*\(when i = 0\)/],
    ["for i = 1 to 2 step 0 / end", /^1:1: with a step of zero/],
    ["for i = 1 to 2 / point i i", /^1:1: this "for" is never closed/],
    ["for i = 1 2 / point i i / end", /^1:11: expected "to" here, not "2"/],
    ["let a 1 / point a a", /^1:7: expected "="/],
    ["x = 3", /write: let x = /],
    ["let pi = 3", /"pi" has a meaning of its own/],
    ["let a = 2 / point a+1 0", /write \{a\+1\}/],
    ["point {2 3} 0", /expected "}"/],
    ["point {1 + 2 0", /is not closed/],
    ["point {sqrt(-1)} {1}", /sqrt\(-1\) has no value/],
    ["point {tan(90)} 0", /tan\(90\) has no value/],
    ["point {9 ^ 999} 0", /too large/],
    ["point {sine(1)} 0", /did you mean "sin"/],
    ["point {min(1)} 0", /two numbers or more/],
    ["for i = 1 to 2 / repaet 2 / end / end", /^2:1: .*did you mean "repeat"/],
    ["for i = 1 to 2 / repeat 2 / circle 0 0 -i / end / end", /^3:12: a radius cannot be/],
    ["for i = 1 to 2 / segment a / end / end", /^2:1: a segment cannot be defined inside/],
    [`point {${"(".repeat(5000)}} 0`, /over the limit of 1,000 characters/],
  ])("is named: %#", (program, fault) => expect(faultOf(lines(program))).toMatch(fault));

  it.each([
    "for i = 1 to 1e300 / end",
    "for i = 1 to 9999 / for j = 1 to 9999 / end / end",
    "for i = 1 to 99999 / let n = i / for j = 1 to n / point i j / end / end",
    "for i = 1 to 1 / repeat 9999 / for j = 1 to 9999 / point i j / end / end / end",
    "for i = 1 to 2000000 / repeat 9999 / point 1 1 / end / end",
  ])("of too long a loop is refused before it is written out: %s", (program) => {
    expect(faultOf(lines(program))).toMatch(/^1:1: .*10,000,000 executed rows/);
  });

  it.each([
    "segment a / point 1 1 / point 2 2 / end / for i = 1 to 4000000 / call a / end",
    "for i = 1 to 4000000 / call a / end / segment a / point 1 1 / point 2 2 / end",
    "segment a / for i = 1 to 4000000 / point 1 1 / end / end / call a / call a / call a",
  ])("of a loop that is too long only through a call is refused as quickly: %s", (program) => {
    expect(faultOf(lines(program))).toMatch(/10,000,000 executed rows/);
  });

  it.each([
    ["for i = 5 to 1 / end / move 2 2", /never runs; to count down/],
    ["let x = 0 / repeat 3 / let x = x + 2 / point x 0 / end", /"x" changes only once/],
  ])("that still runs gets a warning: %s", (program, warning) => {
    expect(notesOf(lines(program))).toEqual([expect.stringMatching(warning)]);
  });
});
