/** OpenCV, in a Python process that lives as long as the benchmark and times itself. */
import { type ChildProcessByStdio, spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { check } from "./measure.ts";
import { colorOfShape, HEIGHT, WIDTH, type Work } from "./shapes.ts";

interface Drawn {
  readonly ms: number;
  /** The share of the pixels that are not 0. */
  readonly covered: number;
}

export class OpenCv {
  private readonly python: ChildProcessByStdio<Writable, Readable, null>;
  private readonly answers: AsyncIterator<string>;

  /** Undefined if no Python here has OpenCV. */
  static start(): OpenCv | undefined {
    const command = ["python3", "/usr/bin/python3"].find(
      (python) => spawnSync(python, ["-c", "import cv2"]).status === 0,
    );
    return command === undefined ? undefined : new OpenCv(command);
  }

  private constructor(command: string) {
    this.python = spawn(command, ["bench/opencv_peer.py"], { stdio: ["pipe", "pipe", "inherit"] });
    this.answers = createInterface(this.python.stdout)[Symbol.asyncIterator]();
  }

  draw(work: Work): Promise<Drawn> {
    const colors = work.shapes.map((_, i) => colorOfShape(i, work.planes));
    return this.ask(JSON.stringify({ ...work, colors, width: WIDTH, height: HEIGHT }));
  }

  drawAgain(): Promise<Drawn> {
    return this.ask("");
  }

  stop(): void {
    this.python.stdin.end();
  }

  private async ask(request: string): Promise<Drawn> {
    this.python.stdin.write(`${request}\n`);
    const { done, value } = await this.answers.next();
    check(!done, "OpenCV answered");
    return JSON.parse(value);
  }
}
