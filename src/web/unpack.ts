/** The page's two scripts are stored deflated, which halves the file. This short one starts them. */
import type { PageScript } from "./engine/start-worker.ts";

function unpack(id: string): Promise<string> {
  const packed = atob(document.getElementById(id)?.textContent ?? "");
  const bytes = new Uint8Array(packed.length);
  for (let i = 0; i < packed.length; i++) bytes[i] = packed.charCodeAt(i);
  const inflated = new Response(bytes).body?.pipeThrough(new DecompressionStream("deflate-raw"));
  return new Response(inflated).text();
}

const addressOf = (...parts: BlobPart[]): string =>
  URL.createObjectURL(new Blob(parts, { type: "text/javascript" }));

/** A worker cannot start while the page is busy. Once it has, it gets ready while the page does. */
function startSpare(code: string): Promise<Worker | undefined> {
  const worker = new Worker(addressOf('"use strict"; postMessage("started");', code));
  return new Promise((resolve) => {
    worker.onmessage = () => resolve(worker);
    worker.onerror = () => resolve(undefined);
  });
}

async function start(): Promise<void> {
  const script = document.createElement("script") as PageScript;
  script.id = "script";
  const workers = await unpack("workers");
  const spare = startSpare(workers);
  script.workerAddress = addressOf(workers);
  // The security policy lets it run only because it knows this very text's hash.
  script.textContent = await unpack("page");
  script.spareWorker = await spare;
  document.body.append(script);
}

start().catch((error) =>
  document.body.append(`Rasterscope cannot start. Try a newer browser. (${error})`),
);
