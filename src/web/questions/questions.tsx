import type { JSX } from "preact";
import type { ViewProps } from "../content.ts";

export function Questions({ asked }: ViewProps & { asked?: readonly string[] }): JSX.Element {
  return <h2>Work a question {asked?.join(" ")}</h2>;
}
