/** The frame of the page: its name, the three views, and light or dark. */
import { type JSX, render } from "preact";
import { useState } from "preact/hooks";
import type { Content, Opening, ViewProps } from "./content.ts";
import { Lessons } from "./lessons/lessons.tsx";
import { Questions } from "./questions/questions.tsx";

const VIEWS = ["Machine", "Work a question", "Learn"] as const;
type ViewName = (typeof VIEWS)[number];

export function showPage(): void {
  const content = JSON.parse(document.getElementById("content")?.textContent ?? "");
  render(<Shell content={content} />, document.body.appendChild(document.createElement("div")));
}

function Shell({ content }: { content: Content }): JSX.Element {
  // The last is on show. The others stay in the page, hidden, and so keep what was typed in them.
  const [visited, setVisited] = useState<ViewName[]>(["Machine"]);
  const [opening, setOpening] = useState<Opening>();
  const [asked, setAsked] = useState<readonly string[]>();
  const shown = visited.at(-1);
  const show = (view: ViewName): void =>
    setVisited((views) => [...views.filter((each) => each !== view), view]);
  const props: ViewProps = {
    content,
    open(program) {
      setOpening({ ...program });
      show("Machine");
    },
    ask(words) {
      setAsked([...words]);
      show("Work a question");
    },
  };
  const views: Record<ViewName, JSX.Element> = {
    Machine: <pre>{opening?.text}</pre>,
    "Work a question": <Questions {...props} asked={asked} />,
    Learn: <Lessons {...props} />,
  };
  return (
    <div class="shell">
      <header class="masthead">
        <h1>Rasterscope</h1>
        <nav aria-label="Views">
          {VIEWS.map((view) => (
            <button
              key={view}
              type="button"
              aria-current={view === shown ? "page" : undefined}
              onClick={() => show(view)}
            >
              {view}
            </button>
          ))}
        </nav>
      </header>
      <main>
        {VIEWS.filter((view) => visited.includes(view)).map((view) => (
          <div key={view} class="view" hidden={view !== shown}>
            {views[view]}
          </div>
        ))}
      </main>
    </div>
  );
}
