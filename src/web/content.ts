export interface TextFile {
  /** With its extension, and no folder. */
  readonly name: string;
  readonly text: string;
}

/** The files that the page carries inside it. */
export interface Content {
  readonly programs: readonly TextFile[];
  /** In Markdown, in the order of their numbers. */
  readonly lessons: readonly TextFile[];
  /** The other pages of docs/. */
  readonly manual: readonly TextFile[];
  /** The FILE of `rasterscope web FILE`. */
  readonly opening?: TextFile;
  /** The font files that it names. */
  readonly fonts?: readonly TextFile[];
}

/** These take the place of a program's own set-up, as the flags of the same names do. */
export interface Overrides {
  readonly screen?: string;
  readonly planes?: number;
  readonly monitor?: string;
}

/** A program for the machine to open. */
export interface Opening extends Overrides {
  readonly text: string;
  /** Its file's name, if it has one. */
  readonly name?: string;
  /** What `scanf` and `cin` read. */
  readonly input?: string;
  /** Stop at power-on, ready to step. */
  readonly paused?: boolean;
  /** Run this many times slower than real time. */
  readonly slow?: number;
  /** Stop when the beam has painted this frame. */
  readonly frame?: number;
  /** Show this bit plane alone. */
  readonly plane?: number;
}

/** What the shell gives to each view. */
export interface ViewProps {
  readonly content: Content;
  /** Shows the machine with this program. What was typed before stays under "Yours". */
  readonly open: (program: Opening) => void;
  /** Shows "Work a question" for the words after `rasterscope`, such as `trace dda 0 0 8 3`. */
  readonly ask: (words: readonly string[]) => void;
}
