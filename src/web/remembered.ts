import { type Dispatch, type StateUpdater, useLayoutEffect, useState } from "preact/hooks";

/** State that lasts through a reload. `revive` makes a sound value of whatever was stored. */
export function useRemembered<T>(
  name: string,
  revive: (stored: unknown) => T,
): [T, Dispatch<StateUpdater<T>>] {
  const key = `rasterscope.${name}`;
  const [value, setValue] = useState(() =>
    revive(ifAllowed(() => JSON.parse(localStorage.getItem(key) ?? "null"))),
  );
  useLayoutEffect(() => ifAllowed(() => localStorage.setItem(key, JSON.stringify(value))), [value]);
  return [value, setValue];
}

/** A browser's storage may be full or turned off, and the page works without it. */
function ifAllowed<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
