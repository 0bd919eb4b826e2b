const KINDS: readonly (readonly [RegExp, string])[] = [
  [
    /^[ \t]*(#[ \t]*include[ \t]*[<"]|(int|void)[ \t]+main[ \t]*\()/m,
    "C source code (to run it, end its name in .c or .cpp)",
  ],
  [/^[ \t]*(import java\b|public[ \t]+class\b)/m, "Java source code"],
  [/^(def \w+\(|from [\w.]+ import |import \w+( as \w+)?$)/m, "Python source code"],
  [/^STARTFONT\b/, 'a BDF font (a program can use it with: font "FILE")'],
  [/^\s*<(!doctype|html|\?xml|svg)/i, "an HTML or XML document"],
  [/^\s*(\[\s*)?\{\s*"/, "JSON data"],
];

/** What a text that failed to assemble seems to be instead, so that one sentence can say so. */
export function otherKindOf(text: string): string | undefined {
  const start = text.slice(0, 20_000);
  return KINDS.find(([sign]) => sign.test(start))?.[1];
}
