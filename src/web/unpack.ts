/** The page's two scripts are stored deflated, which halves the file. This short one starts them. */
import type { PageScript } from "./engine/start-worker.ts";

function unpack(id: string): Promise<string> {
  const packed = atob(document.getElementById(id)?.textContent ?? "");
  const bytes = new Uint8Array(packed.length);
  for (let i = 0; i < packed.length; i++) bytes[i] = packed.charCodeAt(i);
  const inflated = new Response(bytes).body?.pipeThrough(new DecompressionStream("deflate-raw"));
  return new Response(inflated).text();
}

async function start(): Promise<void> {
  const script = document.createElement("script") as PageScript;
  script.id = "script";
  const workers = new Blob([await unpack("workers")], { type: "text/javascript" });
  script.workerAddress = URL.createObjectURL(workers);
  // It gets ready while the page does.
  script.spareWorker = new Worker(script.workerAddress);
  // The security policy lets it run only because it knows this very text's hash.
  script.textContent = await unpack("page");
  document.body.append(script);
}

start().catch((error) =>
  document.body.append(`Rasterscope cannot start. Try a newer browser. (${error})`),
);
