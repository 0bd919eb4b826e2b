/** Pictures as real pixels, for terminals that speak sixel or kitty's graphics protocol. */
import { createRequire } from "node:module";
import type { Image } from "../../hardware/picture.ts";

/** `inPlace` is for a frame of an animation, which replaces the one before. */
export type GraphicsEncoder = (image: Image, inPlace: boolean, zoom?: number) => string;

/** `maxColors` is for a sixel terminal that has few. */
export async function loadGraphics(
  format: "sixel" | "kitty",
  maxColors = Infinity,
): Promise<GraphicsEncoder> {
  return format === "sixel" ? loadSixel(maxColors) : loadKitty();
}

async function loadSixel(maxColors: number): Promise<GraphicsEncoder> {
  // It is a CommonJS package, and loaders disagree on what importing one gives.
  const sixel: typeof import("sixel/lib/SixelEncoder.js") = createRequire(import.meta.url)(
    "sixel/lib/SixelEncoder.js",
  );
  const { FINALIZER, introducer, sixelEncodeIndexed } = sixel;
  const { indexColors, magnifyIndices, MAX_COLORS } = await import("../../export/indexed.ts");
  return (image, _inPlace, zoom = 1) => {
    const { palette, indices } = indexColors(image, Math.min(maxColors, MAX_COLORS));
    const large = new Uint16Array(magnifyIndices(indices, image.width, zoom));
    const colors = palette as [number, number, number][];
    const body = sixelEncodeIndexed(large, image.width * zoom, image.height * zoom, colors);
    return introducer(1) + body + FINALIZER;
  };
}

/** The protocol's limit on the payload of one escape sequence. */
const KITTY_CHUNK = 4096;

/** Takes away the picture that was shown in place. Text written over it does not. */
export const REMOVE_KITTY_PICTURE = `\x1b_Ga=d,d=I,i=${process.pid},q=2\x1b\\`;

async function loadKitty(): Promise<GraphicsEncoder> {
  const { encodePng } = await import("../../export/png.ts");
  return (image, inPlace, zoom) => {
    const data = Buffer.from(encodePng(image, zoom)).toString("base64");
    // Transmit and show a PNG. The ids let a frame replace the last, and no other picture.
    // iTerm2 goes by the placement id alone, and reads q=2, "do not reply", from the last chunk.
    const keys = `a=T,f=100,${inPlace ? `i=${process.pid},p=${process.pid},C=1,` : ""}`;
    let text = "";
    for (let at = 0; at < data.length; at += KITTY_CHUNK) {
      const more = Number(at + KITTY_CHUNK < data.length);
      text += `\x1b_G${at === 0 ? keys : ""}q=2,m=${more};${data.slice(at, at + KITTY_CHUNK)}\x1b\\`;
    }
    return text;
  };
}
