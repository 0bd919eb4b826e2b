export const MAX_NESTING = 64;
export const DEFAULT_MAX_STEPS = 10_000_000;
/** The limit on estimated pixel writes is this many times the limit on executed rows. */
export const WRITES_PER_STEP = 1000;
/** Doubles count dots exactly up to twice this. It is over five years at 640x480. */
export const MAX_DOTS = 2 ** 52;
