import type { JSX } from "preact";
import type { ViewProps } from "../content.ts";

export function Lessons({ content }: ViewProps): JSX.Element {
  return <h2>Learn: {content.lessons.length} lessons</h2>;
}
