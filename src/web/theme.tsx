import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { IconButton } from "./icons.tsx";
import { useRemembered } from "./remembered.ts";
import { useMedia } from "./use-media.ts";

/** The page follows the system's choice until the user makes one. */
export function ThemeButton(): JSX.Element {
  const system = useMedia("(prefers-color-scheme: dark)") ? "dark" : "light";
  const [chosen, setChosen] = useRemembered("theme", (stored) =>
    stored === "dark" || stored === "light" ? stored : null,
  );
  const theme = chosen ?? system;
  const other = theme === "dark" ? "light" : "dark";
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  return (
    <IconButton icon={other} label={`Use the ${other} theme`} onClick={() => setChosen(other)} />
  );
}
