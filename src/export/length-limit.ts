import { DEFAULT_MAX_STEPS } from "../display-file/limits.ts";
import { grouped } from "../text/printable.ts";
import { InputError } from "../text/problem.ts";

/** A GIF or a VCD that would fill the disk, or take minutes to make. */
export class TooLongError extends InputError {}

/** Refuses a file of `count` parts, where each part counts as `stepsEach` of the limit on steps. */
export function checkLength(
  file: "GIF" | "VCD",
  count: number,
  stepsEach: number,
  maxSteps = DEFAULT_MAX_STEPS,
): void {
  const limit = Math.max(2, Math.floor(maxSteps / stepsEach));
  if (count <= limit) return;
  const parts = file === "GIF" ? "pictures" : "frames";
  throw new TooLongError(
    `this ${file} would have ${grouped(count)} ${parts}, over the limit of ${grouped(limit)} for this screen size; ` +
      `ask for fewer with --frames, or raise the limit with --max-steps ${Math.ceil((count + 1) * stepsEach)}`,
  );
}
