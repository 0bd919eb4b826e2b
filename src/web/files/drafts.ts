/** What the user has typed, kept in the browser. Nothing here is replaced but by its own edit. */

import { attempt } from "../attempt.ts";
import type { Overrides, TextFile } from "../content.ts";

export interface Work extends TextFile, Overrides {
  /** For `scanf` and `cin`. */
  readonly input: string;

  /** Where it is kept. A program has none until it is edited. */
  readonly key?: string;
}

export interface Draft extends Work {
  readonly key: string;
  readonly savedAt: number;
}

const PREFIX = "rasterscope.draft.";
const LAST = "rasterscope.last.";

/** A browser may refuse storage, or run out of it. */
type Storages = () => { readonly localStorage: Storage; readonly sessionStorage: Storage };

export class Drafts {
  /** Drafts that the browser would not keep. They last until the page closes. */
  readonly unsaved = new Map<string, Draft>();
  private readonly storages: Storages;
  private readonly lastKey: string;

  /** Pages that were saved with different programs each go back to their own. */
  constructor(storages: Storages, opening?: TextFile) {
    this.storages = storages;
    this.lastKey = LAST + (opening ? hashOf(opening.name + opening.text) : "");
  }

  /** The newest first. */
  list(): Draft[] {
    const stored = attempt(() => Object.keys(this.storages().localStorage)) ?? [];
    return [...new Set([...stored, ...this.unsaved.keys()])]
      .filter((key) => key.startsWith(PREFIX))
      .flatMap((key) => this.get(key) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Keeps an edit of `before`. If another tab has changed that draft, both versions stay. */
  keep(before: Work, change: Partial<Work>): Draft {
    const stored = before.key && this.get(before.key);
    const isOurs = stored && stored.text === before.text && stored.input === before.input;
    const key = isOurs ? stored.key : PREFIX + Math.random().toString(36).slice(2);
    const draft = { ...before, ...change, key, savedAt: Date.now() };
    try {
      this.storages().localStorage.setItem(key, JSON.stringify(draft));
      this.unsaved.delete(key);
    } catch {
      this.unsaved.set(key, draft);
    }
    if (!isOurs) this.remember(draft);
    return draft;
  }

  remove(key: string): void {
    this.unsaved.delete(key);
    attempt(() => this.storages().localStorage.removeItem(key));
  }

  /** Notes what is open, for a reload of this tab and, if the page has no program of its own, for the next visit. */
  remember(work: Work): void {
    const note = JSON.stringify(work.key ? { key: work.key } : work);
    attempt(() => this.storages().sessionStorage.setItem(this.lastKey, note));
    if (this.lastKey === LAST) attempt(() => this.storages().localStorage.setItem(LAST, note));
  }

  last(): Work | undefined {
    return attempt(() => {
      const { sessionStorage, localStorage } = this.storages();
      const note = JSON.parse(sessionStorage[this.lastKey] ?? localStorage[this.lastKey]);
      return note.key ? this.get(note.key) : checked<Work>(note);
    });
  }

  private get(key: string): Draft | undefined {
    return (
      this.unsaved.get(key) ??
      attempt(() => checked<Draft>({ ...JSON.parse(this.storages().localStorage[key]), key }))
    );
  }
}

function checked<T extends Work>(work: T): T | undefined {
  return [work.name, work.text, work.input].every((part) => typeof part === "string")
    ? work
    : undefined;
}

function hashOf(text: string): string {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return (hash >>> 0).toString(36);
}
