/** What the editor shows beside the text: breakpoints, and lines that are lit. */
import { type EditorState, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutterLineClass } from "@codemirror/view";

/** The line that runs next, the one that wrote the pixel under the pointer, and faulty ones. */
export type Lit = readonly (readonly [
  kind: "next" | "pointed" | "faulty",
  line: number | undefined,
])[];

export const setBreakpoints = StateEffect.define<readonly number[]>();
export const setLit = StateEffect.define<Lit>();

const BREAKPOINT = new (class extends GutterMarker {
  override elementClass = "has-breakpoint";
})();

/** Breakpoints move with their lines as the text is edited. */
const breakpoints = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(marks, { effects, changes, state }) {
    const lines = effects.findLast((effect) => effect.is(setBreakpoints))?.value;
    if (!lines && changes.empty) return marks;
    const moved =
      lines ?? positionsOf(marks).map((at) => state.doc.lineAt(changes.mapPos(at, 1)).number);
    return RangeSet.of(
      moved.flatMap((line: number) => startOf(state, line).map((at) => BREAKPOINT.range(at))),
      true,
    );
  },
  provide: (field) => gutterLineClass.from(field),
});

const lit = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes, state }) {
    const lines: Lit | undefined = effects.findLast((effect) => effect.is(setLit))?.value;
    if (!lines) return marks.map(changes);
    const ranges = lines.flatMap(([kind, line]) =>
      startOf(state, line).map((at) => Decoration.line({ class: `line-${kind}` }).range(at)),
    );
    return Decoration.set(ranges, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const MARKS = [breakpoints, lit];

export function breakLinesOf(state: EditorState): number[] {
  return positionsOf(state.field(breakpoints)).map((at) => state.doc.lineAt(at).number);
}

/** Empty if the text has no such line, as when the machine is an edit behind. */
export function startOf({ doc }: EditorState, line = 0): number[] {
  return line >= 1 && line <= doc.lines ? [doc.line(line).from] : [];
}

function positionsOf(marks: RangeSet<GutterMarker>): number[] {
  const positions: number[] = [];
  for (const cursor = marks.iter(); cursor.value; cursor.next()) positions.push(cursor.from);
  return positions;
}
