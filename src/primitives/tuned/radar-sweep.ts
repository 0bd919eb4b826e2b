import { sweepOf } from "../curves/arc.ts";
import {
  boundsOfSweep,
  type CellSurface,
  cellFinder,
  type RadarSweep,
  radarSweep,
} from "../curves/radar-sweep.ts";
import { intersect } from "../geometry.ts";

/** A thin wedge fills little of its box, so test only the pixels near or between its two sides. */
export function tunedRadarSweep(surface: CellSurface, sweep: RadarSweep): void {
  const width = sweepOf(sweep);
  if (width > 180) {
    radarSweep(surface, sweep);
    return;
  }
  const cellAt = cellFinder(sweep);
  const box = intersect(boundsOfSweep(sweep), surface.clip);
  // The wedge lies to the left of the way out along one side, and of the way back along the other.
  const sides = [0, width + 180].map((turn) => {
    const angle = (((sweep.from % 360) + turn) * Math.PI) / 180;
    return { cos: Math.cos(angle), sin: Math.sin(angle) };
  });

  for (let y = box.yMin; y <= box.yMax; y++) {
    let { xMin, xMax } = box;
    for (const { cos, sin } of sides) {
      // Half a pixel of slack leaves the pixels on a side to the exact test.
      const limit = sweep.x + (cos * (y - sweep.y) + 0.5) / sin;
      if (sin > 0) xMax = Math.min(xMax, Math.floor(limit));
      if (sin < 0) xMin = Math.max(xMin, Math.ceil(limit));
    }
    for (let x = xMin; x <= xMax; x++) {
      const cell = cellAt(x, y);
      if (cell !== undefined) surface.write(x, y, cell);
    }
  }
}
