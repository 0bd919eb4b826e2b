/** A C string is bytes. Here it is held as a string with one character, 0 to 255, for each. */

const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

export function toBytes(text: string): string {
  if (isAscii(text)) return text;
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
}

/** Bytes that are not UTF-8, as in `printf("%c", 219)`, stay as they are. */
export function fromBytes(bytes: string): string {
  if (isAscii(bytes)) return bytes;
  const text = new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  return text.includes("\ufffd") ? bytes : text;
}
