import { type CohenSutherlandStep, cohenSutherland } from "./cohen-sutherland.ts";
import { type LiangBarskyStep, liangBarsky } from "./liang-barsky.ts";
import type { SutherlandHodgmanStep } from "./sutherland-hodgman.ts";

export type ClipStep = CohenSutherlandStep | LiangBarskyStep | SutherlandHodgmanStep;

/** Each gives the visible part with its ends in the order given, or undefined if there is none. */
export const LINE_CLIPPERS = { "cohen-sutherland": cohenSutherland, "liang-barsky": liangBarsky };
