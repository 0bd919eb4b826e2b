/** The console's part of stdio.h. */
import type { System } from "../cpu/api.ts";
import { fromBytes } from "../cpu/bytes.ts";
import type { Result } from "../cpu/cpu.ts";
import type { LibraryCall } from "../cpu/library-call.ts";
import { addressOf, NULL } from "../cpu/memory.ts";
import { DOUBLE, FLOAT, INT, isNumber, sizeOf, type Type, typeName } from "../cpu/types.ts";
import {
  CONVERSION_CYCLES,
  type Conversion,
  formatWhole,
  MAX_WIDTH,
  pad,
  printedReal,
} from "./format.ts";
import { each, type Header, type Native } from "./header.ts";
import {
  fromConsole,
  isSpace,
  REAL,
  realFrom,
  Scanner,
  wholeFrom,
  wholePattern,
} from "./scanner.ts";

const EOF = -1;
const PRINTED = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?([hlLzjt]*|I64)([diuxXocspfFeEgG%])/g;
const SCANNED = /%(\*?)(\d*)([hlLz]*)([diuxXocsnfeEgG]|\[\^?\]?[^\]]*\])|\s+|%%|[\s\S]/g;

const letterFor = (type: Type): string =>
  type.kind === "floating" ? "f" : type.kind === "integer" ? "d" : "s";

/** Formats the arguments that follow argument `first`, which is the format. */
function printed(call: LibraryCall, first: number): string {
  let next = first + 1;
  const text = call
    .bytes(first)
    .replace(PRINTED, (whole, flags, width, precision, size, letter) => {
      if (letter === "%") return "%";
      const starred = (): number => Number(call.whole(next++));
      const wide = width === "*" ? starred() : Number(width);
      const digits = precision === "*" ? starred() : precision && Number(precision);
      const conversion: Conversion = {
        flags: wide < 0 ? `${flags}-` : flags,
        width: Math.min(Math.abs(wide), MAX_WIDTH),
        precision:
          digits === undefined || digits < 0 ? undefined : Math.min(Number(digits), MAX_WIDTH),
        letter,
      };
      if (next < call.count) return printedValue(call, next++, conversion, size);
      call.warn(`there is no value for ${whole}; add one after the format`);
      return "";
    });
  call.core.cycles += 4 * text.length;
  return text;
}

function printedValue(
  call: LibraryCall,
  index: number,
  conversion: Conversion,
  size: string,
): string {
  const { letter, precision } = conversion;
  const type = call.type(index);
  call.core.cycles += CONVERSION_CYCLES;
  const wanted = "fFeEgG".includes(letter) ? "f" : letter === "s" ? "s" : "d";
  if (letter !== "p" && wanted !== letterFor(type)) {
    const fix =
      type.kind === "pointer" && wanted !== "s"
        ? "remove the &, or add [ ] or *"
        : `write %${letterFor(type)}`;
    call.warn(`%${letter} does not print "${typeName(type)}"; ${fix}`);
  }
  if (wanted === "f") return printedReal(call, index, conversion);
  if (letter === "c") return pad(String.fromCharCode(call.number(index) & 255), conversion);
  if (letter === "p") return pad(`0x${addressOf(call.pointer(index)).toString(16)}`, conversion);
  if (letter === "s") {
    const isNull = type.kind === "pointer" && call.pointer(index).block === 0;
    return pad((isNull ? "(null)" : call.bytes(index)).slice(0, precision), conversion);
  }
  const bits = { "": 32, h: 16, hh: 8 }[size] ?? 8 * sizeOf(type);
  return formatWhole(
    ("di".includes(letter) ? BigInt.asIntN : BigInt.asUintN)(bits, call.whole(index)),
    conversion,
  );
}

/** Where a number goes. As in gcc, the letter decides, but a mismatch gets a warning. */
function scannedType(call: LibraryCall, actual: Type, size: string, letter: string): Type {
  const isReal = "feEgG".includes(letter);
  const written = isReal ? (size ? DOUBLE : FLOAT) : INT;
  if (actual === written || (!isReal && actual.kind === "integer")) return actual;
  if (isNumber(actual)) {
    const fix = actual === DOUBLE ? "lf" : letterFor(actual);
    call.warn(`%${size}${letter} does not read "${typeName(actual)}"; write %${fix}`);
  }
  return isNumber(actual) && sizeOf(actual) < sizeOf(written) ? actual : written;
}

function scanText(scanner: Scanner, letter: string, width: number | undefined): string {
  if (letter === "c") return scanner.takeWhile(() => true, width ?? 1);
  if (letter === "s") return scanner.takeWhile((character) => !isSpace(character), width);
  const excludes = letter[1] === "^";
  const set = letter.slice(excludes ? 2 : 1, -1);
  const ranges = [...set.matchAll(/([\s\S])(?:-([\s\S]))?/g)];
  const has = (character: string): boolean =>
    ranges.some(([, from, to = from]) => from <= character && character <= to);
  return scanner.takeWhile((character) => has(character) !== excludes, width);
}

/** Returns how many values were read. `atEnd` is called if one is wanted and nothing is left. */
function scanned(call: LibraryCall, first: number, scanner: Scanner, atEnd: () => void): number {
  const format = call.bytes(first);
  let [count, argument] = [0, first + 1];
  for (const { 0: whole, 1: skips, 2: digits, 3: size, 4: letter, index } of format.matchAll(
    SCANNED,
  )) {
    if (!letter) {
      // A space at the end of the format does not wait for another line.
      if (isSpace(whole[0]) && index + whole.length === format.length) scanner.match(/^\s*/);
      else if (isSpace(whole[0])) scanner.skipSpace();
      else if (scanner.peek() === whole[0]) scanner.position++;
      else break;
      continue;
    }
    const actual = skips ? INT : call.pointee(argument);
    if (!actual) {
      const fix = argument < call.count ? "write & before the variable" : "add one, as in &x";
      call.fail(`${whole} needs the address of a variable to read into; ${fix}`);
    }
    call.core.cycles += CONVERSION_CYCLES;
    if (letter === "n") {
      if (!skips) call.storeNumber(call.pointer(argument++), INT, scanner.position);
      continue;
    }
    const isText = /^[cs[]/.test(letter);
    if (!isText || letter === "s") scanner.skipSpace();
    if (scanner.ended) {
      atEnd();
      return count || EOF;
    }
    const width = digits ? Number(digits) : undefined;
    const base = { d: 10, u: 10, i: 0, x: 16, X: 16, o: 8 }[letter];
    const text = isText
      ? scanText(scanner, letter, width)
      : scanner.match(base === undefined ? REAL : wholePattern(base), width);
    if (!text) break;
    if (skips) continue;
    count++;
    if (isText) call.store(call.pointer(argument), letter === "c" ? text : `${text}\0`);
    else {
      const value = base === undefined ? realFrom(text) : wholeFrom(text, base);
      call.storeNumber(call.pointer(argument), scannedType(call, actual, size, letter), value);
    }
    argument++;
  }
  return count;
}

function print(system: System, bytes: string): number {
  system.write(fromBytes(bytes));
  return bytes.length;
}

const printf =
  (first: number): Native =>
  (call, system) =>
    print(system, printed(call, first));

const scanf =
  (first: number): Native =>
  (call, system) =>
    fromConsole(call, system, (scanner) =>
      scanned(call, first, scanner, () => system.outOfInput(call)),
    );

function readLine(call: LibraryCall, system: System, read: (scanner: Scanner) => string): Result {
  return fromConsole(call, system, (scanner) => {
    if (scanner.ended) return NULL;
    call.store(call.pointer(0), `${read(scanner)}\0`);
    return call.pointer(0);
  });
}

export const STDIO: Header = {
  declarations: `
    struct FILE { int __number; };
    FILE *stdin = (FILE *) 1, *stdout = (FILE *) 2, *stderr = (FILE *) 3;
    const int EOF = ${EOF};
    ${each(["printf", "cprintf", "printf_s", "scanf", "cscanf", "scanf_s"], (name) => `int ${name}(const char *format, ...);`)}
    int fprintf(FILE *stream, const char *format, ...);
    int fscanf(FILE *stream, const char *format, ...);
    int sprintf(char *text, const char *format, ...);
    int snprintf(char *text, int size, const char *format, ...);
    int sscanf(const char *text, const char *format, ...);

    // The caller puts the extra arguments in an array, 8 bytes each, and passes it as __extra.
    typedef long *va_list;
    #define va_start(list, last) (list = __extra)
    #define va_arg(list, type) (*(type *) list++)
    #define va_end(list) (list = 0)
    string __formatted(const char *format, va_list list) {
      string made;
      while (*format) {
        int length = *format == '%' ? 2 + strspn(format + 1, "-+ #.0123456789hlLz") : strcspn(format, "%");
        string part(format, length);
        char text[${MAX_WIDTH}], letter = *format == '%' ? part.back() : '%';
        if (letter == '%') sprintf(text, part.c_str());
        else if (letter == 's') sprintf(text, part.c_str(), va_arg(list, char *));
        else if (strchr("feEgG", letter)) sprintf(text, part.c_str(), va_arg(list, double));
        else sprintf(text, part.c_str(), va_arg(list, long));
        made += text;
        format += letter ? length : length - 1;
      }
      return made;
    }
    int vsprintf(char *text, const char *format, va_list list) { return sprintf(text, "%s", __formatted(format, list)); }
    int vsnprintf(char *text, int size, const char *format, va_list list) { return snprintf(text, size, "%s", __formatted(format, list)); }
    int vprintf(const char *format, va_list list) { return printf("%s", __formatted(format, list)); }

    int puts(const char *text) { return printf("%s\\n", text); }
    int fputs(const char *text, FILE *stream) { return printf("%s", text); }
    void perror(const char *text) { puts(text); }
    int putchar(int character) { printf("%c", character); return character; }
    ${each(["putc", "fputc"], (name) => `int ${name}(int character, FILE *stream) { return putchar(character); }`)}
    int getchar();
    ${each(["getc", "fgetc"], (name) => `int ${name}(FILE *stream) { return getchar(); }`)}
    char *gets(char *text);
    char *fgets(char *text, int size, FILE *stream);
    void __dropBlankLine();
    int fflush(FILE *stream) { if (stream == stdin) __dropBlankLine(); return 0; }
    int flushall() { return fflush(stdin); }
    void setbuf(FILE *stream, char *buffer) {}`,
  functions: {
    printf: printf(0),
    cprintf: printf(0),
    printf_s: printf(0),
    fprintf: printf(1),
    scanf: scanf(0),
    cscanf: scanf(0),
    scanf_s: scanf(0),
    fscanf: scanf(1),
    sprintf: (call) => {
      const text = printed(call, 1);
      call.store(call.pointer(0), `${text}\0`);
      return text.length;
    },
    snprintf: (call) => {
      const [text, size] = [printed(call, 2), call.number(1)];
      if (size > 0) call.store(call.pointer(0), `${text.slice(0, size - 1)}\0`);
      return text.length;
    },
    sscanf: (call) => scanned(call, 1, new Scanner(call.bytes(0)), () => {}),
    getchar: (call, system) =>
      fromConsole(call, system, (scanner) =>
        scanner.ended ? EOF : scanner.text.charCodeAt(scanner.position++),
      ),
    gets: (call, system) => readLine(call, system, (scanner) => scanner.line()),
    fgets: (call, system) =>
      readLine(call, system, (scanner) => {
        const start = scanner.position;
        const most = call.number(1) - 1;
        scanner.takeWhile((character) => character !== "\n", most);
        if (scanner.position - start < most && scanner.peek() === "\n") scanner.position++;
        return scanner.text.slice(start, scanner.position);
      }),
    // Turbo C drops the whole rest of the line. Here, one line may answer several prompts.
    __dropBlankLine: ({ state }) => {
      state.input = state.input.replace(/^[ \t]*\n/, "");
      return undefined;
    },
  },
};
