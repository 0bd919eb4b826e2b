import { Debugger } from "../../src/debugger/debugger.ts";
import { narrate } from "../../src/debugger/narration.ts";
import { assemble } from "../../src/display-file/assembler/assemble.ts";

/** With a clock that stands still, every move ends within its budget. */
export const open = (...lines) => new Debugger(assemble(lines.join("\n")), () => 0);

/** Runs for so many dots, or to a breakpoint. */
export function runFor(model, dots) {
  model.pace = dots;
  model.run();
  model.tick(1000);
  if (model.running) model.pause();
  return model.view.counters;
}

export function steps(model, unit, count = 1, direction = "forward") {
  for (let i = 0; i < count; i++) model.step(unit, direction);
  return narrate(model.report, model.view);
}
