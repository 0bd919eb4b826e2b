/** Long lines wrap, and keep their indent. */
import { Decoration, EditorView } from "@codemirror/view";

/** A deeper indent would leave no room for the text. */
const INDENT = /^ {0,16}/;

const indents = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const marks = [];
  let at = 0;
  for (const line of doc.iterLines()) {
    const indent = INDENT.exec(line)?.[0].length;
    if (indent) {
      marks.push(Decoration.line({ attributes: { style: `--indent: ${indent}ch` } }).range(at));
    }
    at += line.length + 1;
  }
  return Decoration.set(marks);
});

export const WRAPPING = [EditorView.lineWrapping, indents];
