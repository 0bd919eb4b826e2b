import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { FORMAT, type Format } from "../../trace/catalog.ts";
import { commandLine, type Question } from "./question.ts";
import type { Outcome } from "./solve.ts";
import { Solver } from "./solver.ts";

const FORMAT_NAMES: Readonly<Record<Format, string>> = {
  table: "Text",
  json: "JSON",
  csv: "CSV",
  markdown: "Markdown",
  latex: "LaTeX",
};

const printer = new Solver();

/** Buttons that copy the whole answer in each format, or the command that prints it. */
export function CopyBar({ question }: { question: Question }): JSX.Element {
  const [status, setStatus] = useState("");
  useEffect(() => setStatus(""), [question]);
  const copy = async (name: string, making: Promise<Outcome<string>> | Outcome<string>) => {
    setStatus("Copying…");
    const { value, fault } = await making;
    try {
      if (value !== undefined) await navigator.clipboard.writeText(value);
      setStatus(fault ?? `${name} copied.`);
    } catch {
      setStatus("The browser did not allow the copy. Select the text and copy it.");
    }
  };
  return (
    <div class="working-copy">
      <span class="eyebrow">Copy</span>
      {FORMAT.choices.map((format) => (
        <button
          key={format}
          type="button"
          aria-label={`Copy ${FORMAT_NAMES[format]}`}
          onClick={() => copy(FORMAT_NAMES[format], printer.print(question, format))}
        >
          {FORMAT_NAMES[format]}
        </button>
      ))}
      <button
        type="button"
        aria-label="Copy Command"
        onClick={() => copy("Command", { value: commandLine(question) })}
      >
        Command
      </button>
      <span role="status" class="muted">
        {status}
      </span>
    </div>
  );
}
