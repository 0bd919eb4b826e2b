// Written by `npm run library`. Do not edit.
/** The machine's own algorithms, for a surface of the caller's. */
/** Anything that can take pixels. Each pixel of a shape comes once, in the algorithm's order. */
export interface Surface {
    plot(x: number, y: number): void;
}
/** Draws a line, both ends included. */
export declare function drawLine(surface: Surface, x0: number, y0: number, x1: number, y1: number, options?: {
    algorithm?: "bresenham" | "midpoint" | "dda" | "direct";
}): void;
/** Draws a circle's outline. */
export declare function drawCircle(surface: Surface, x: number, y: number, r: number, options?: {
    algorithm?: "midpoint" | "bresenham";
}): void;
/** Draws an ellipse's outline, by the two-region midpoint algorithm. */
export declare function drawEllipse(surface: Surface, x: number, y: number, rx: number, ry: number): void;
/** Fills a polygon's interior, which leaves out its top and right borders. */
export declare function fillPolygon(surface: Surface, vertices: readonly (readonly [x: number, y: number])[], options?: {
    algorithm?: "scanline" | "parity" | "edge" | "fence" | "edge-flag" | "trapezoid" | "brute";
    rule?: "even-odd" | "nonzero";
}): void;
