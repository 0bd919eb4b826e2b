const MINUS_SIGNS = /[\u2010-\u2015\u2212]/g;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const HEX_OR_BINARY = /^([+-]?)(0x[\da-f]+|0b[01]+)$/i;

/** Full-width digits and typographic minus signs as their ASCII selves. */
export function plainDigits(text: string): string {
  return /^[ -~]*$/.test(text)
    ? text
    : text.replace(/[\uff01-\uff5e]/g, (char) => char.normalize("NFKC")).replace(MINUS_SIGNS, "-");
}

/** Reads `12`, `-.5`, `2.0`, `1e3`, `0x1F` or `0b101`. Anything else, or too large, is undefined. */
export function parseNumber(text: string): number | undefined {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  const plain = plainDigits(text);
  let value = Number.NaN;
  if (DECIMAL.test(plain)) {
    value = Number(plain);
  } else {
    const whole = HEX_OR_BINARY.exec(plain);
    if (whole) value = Number(whole[2]) * (whole[1] === "-" ? -1 : 1);
  }
  // Adding 0 turns −0 into 0.
  return Number.isFinite(value) ? value + 0 : undefined;
}
