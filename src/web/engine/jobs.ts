/** Work that takes a run of its own. Each job yields its progress, and ends with a file. */

import { type Program, screenModeOf } from "../../display-file/program.ts";
import { filmOf } from "../../export/film.ts";
import { encodeGif, type Still } from "../../export/gif.ts";
import { TooLongError } from "../../export/length-limit.ts";
import { encodePng } from "../../export/png.ts";
import { fitInto, project } from "../../export/projection.ts";
import { stillOf } from "../../export/still.ts";
import { type Image, magnify } from "../../hardware/picture.ts";
import { hostOf } from "../../host/detect.ts";
import { Machine } from "../../machine/machine.ts";
import { InputError } from "../../text/problem.ts";
import { GIF_SECONDS } from "./job-runner.ts";
import { programOf, type Sources } from "./load.ts";

const THUMBNAIL = { width: 320, height: 240, frame: 45 };

type OnProgress = (done: number) => void;

export const JOBS = {
  png: (_: OnProgress, image: Image, zoom: number): Blob =>
    blobOf([encodePng(magnify(image, zoom))]),

  gif(onProgress: OnProgress, sources: Sources, zoom: number): Blob {
    const program = programOf(sources, { seconds: GIF_SECONDS });
    refuseFault(program);
    const { clockHz, frameDots } = screenModeOf(program.setup);
    let film: Iterable<Still | undefined>;
    try {
      film = filmOf(program, { zoom, onProgress });
    } catch (error) {
      if (!(error instanceof TooLongError)) throw error;
      const frames = Math.ceil((GIF_SECONDS * clockHz) / frameDots);
      film = filmOf(program, { zoom, onProgress, frames, maxSteps: Infinity });
    }
    return blobOf([...encodeGif(film)]);
  },

  thumbnail(_: OnProgress, sources: Sources): Blob {
    const program = programOf(sources, { seconds: GIF_SECONDS });
    const picture = stillOf(program, { frame: THUMBNAIL.frame });
    return blobOf([encodePng(project(picture, fitInto(picture, THUMBNAIL, THUMBNAIL.width)))]);
  },
};

function blobOf(pieces: Uint8Array[]): Blob {
  return new Blob(pieces as BlobPart[]);
}

/** A film has nobody to type for it, and would otherwise end early with no reason given. */
function refuseFault(program: Program): void {
  const machine = new Machine(program);
  const host = hostOf(machine.board.source);
  if (!host) return;
  machine.runToEnd();
  if (!host.fault) return;
  const { message } = host.fault;
  throw new InputError(
    message.includes("--input")
      ? "the program reads input; put its answers in the Input box"
      : message,
  );
}
