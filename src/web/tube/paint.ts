import { channelsOf } from "../../export/channels.ts";
import type { Image } from "../../hardware/picture.ts";

/** The canvas gets one pixel for each dot. Style sheets give it its size on the page. */
export function paint(canvas: HTMLCanvasElement, image: Image): void {
  const { width, height } = image;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const bytes = new Uint8ClampedArray(channelsOf(image, 4).buffer as ArrayBuffer);
  canvas.getContext("2d")?.putImageData(new ImageData(bytes, width, height), 0, 0);
}
