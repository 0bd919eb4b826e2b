import { cohenSutherland } from "./cohen-sutherland.ts";
import { liangBarsky } from "./liang-barsky.ts";

/** Each gives the visible part with its ends in the order given, or undefined if there is none. */
export const LINE_CLIPPERS = { "cohen-sutherland": cohenSutherland, "liang-barsky": liangBarsky };
