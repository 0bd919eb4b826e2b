/** What `trace` can be asked for. This file imports nothing, so that help loads quickly. */

export const FAMILIES = {
  line: {
    algorithms: ["direct", "dda", "bresenham", "midpoint-line"],
    numbers: "x0 y0 x1 y1",
    example: "10 15 15 18",
    flags: ["keepOrder", "check"],
  },
  circle: {
    algorithms: ["midpoint-circle", "bresenham-circle"],
    numbers: "x y r",
    example: "0 0 10",
    flags: ["check"],
  },
  ellipse: {
    algorithms: ["ellipse"],
    numbers: "x y rx ry",
    example: "0 0 8 6",
    flags: ["check"],
  },
  fill: {
    algorithms: ["scanline", "parity", "edge", "fence", "edge-flag", "trapezoid", "brute"],
    numbers: "x y of each vertex",
    example: "1,1 9,3 4,7",
    flags: ["rule", "check"],
  },
  seed: {
    algorithms: ["flood", "boundary"],
    numbers: "x y of the seed, then of each vertex",
    example: "4,4 1,1 9,3 4,7",
    flags: ["connect", "seed", "check"],
  },
  inside: {
    algorithms: ["inside"],
    numbers: "x y of the point, then of each vertex",
    example: "4,4 1,1 9,3 4,7",
    flags: [],
  },
} as const;

export type Family = keyof typeof FAMILIES;
export type AlgorithmOf<F extends Family> = (typeof FAMILIES)[F]["algorithms"][number];

/** The values of each flag that has a choice, the default first. */
export const CHOICES = {
  format: ["table", "json", "csv", "markdown", "latex"],
  rule: ["even-odd", "nonzero"],
  connect: ["4", "8"],
  seed: ["span", "stack"],
} as const;

export type Format = (typeof CHOICES.format)[number];

/** The flags as they were typed. */
export interface Flags {
  readonly format?: string;
  readonly rule?: string;
  readonly connect?: string;
  readonly seed?: string;
  readonly keepOrder?: boolean;
  readonly check?: string;
}
