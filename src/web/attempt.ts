/** For what a browser may refuse, such as storage, where the page can go on without it. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
