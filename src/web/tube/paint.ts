import { channelsOf } from "../../export/channels.ts";
import type { Image } from "../../hardware/picture.ts";

export function imageDataOf(image: Image): ImageData {
  const bytes = new Uint8ClampedArray(channelsOf(image, 4).buffer as ArrayBuffer);
  return new ImageData(bytes, image.width, image.height);
}

/** The canvas gets one pixel for each dot. Style sheets give it its size on the page. */
export function paint(canvas: HTMLCanvasElement, image: ImageData): void {
  const { width, height } = image;
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}
