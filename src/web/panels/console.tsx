/** What a C program prints, and its keyboard. */
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { keyCodesOf } from "../../host/pc/key-codes.ts";
import type { Engine } from "../engine/engine.ts";
import type { HostStatus } from "../engine/status.ts";

export function Console({ engine, host }: { engine: Engine; host: HostStatus }): JSX.Element {
  const { lines, row, column } = host.console;
  const output = useRef<HTMLPreElement>(null);
  const keyboard = useRef<HTMLInputElement>(null);
  const before = [...lines.slice(0, row), lines[row].padEnd(column).slice(0, column)].join("\n");
  const after = [lines[row].slice(column), ...lines.slice(row + 1)].join("\n");
  useLayoutEffect(() => {
    if (output.current) output.current.scrollTop = output.current.scrollHeight;
  }, [before]);
  useLayoutEffect(() => {
    const isBusy = document.activeElement?.matches(".cm-content, textarea, input");
    if (host.waitingFor === "line" && !isBusy) keyboard.current?.focus({ preventScroll: true });
  }, [host.waitingFor]);

  // Keys come through `heedKey`. A phone's keyboard and a paste give only text, which comes here.
  const typeText = (input: HTMLInputElement, text: string): void => {
    engine.command("type", keyCodesOf(text));
    input.value = "";
  };
  const hint = { line: "Type here, then press Enter", key: "Press a key here" };
  const isEmpty = `${before}${after}`.trim() === "";
  const state = host.waitingFor === "line" ? "waiting" : isEmpty ? "unused" : "";
  return (
    <section class={`console card ${state}`} aria-label="Console">
      <header>
        <h2 class="eyebrow">Console</h2>
        <input
          ref={keyboard}
          aria-label="Keyboard"
          autocapitalize="off"
          autocomplete="off"
          placeholder={
            host.ended
              ? "The program has ended"
              : host.waitingFor
                ? hint[host.waitingFor]
                : "Keys typed here go to the program"
          }
          onInput={(event) =>
            event.isComposing || typeText(event.currentTarget, event.currentTarget.value)
          }
          onCompositionEnd={({ currentTarget }) => typeText(currentTarget, currentTarget.value)}
          onPaste={(event) => {
            event.preventDefault();
            typeText(event.currentTarget, event.clipboardData?.getData("text") ?? "");
          }}
        />
      </header>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: a click is only a short way to the text box */}
      <pre
        ref={output}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        tabIndex={0}
        onClick={() => getSelection()?.isCollapsed && keyboard.current?.focus()}
      >
        {before}
        {!host.ended && <span class="console-cursor" />}
        {after}
      </pre>
    </section>
  );
}
