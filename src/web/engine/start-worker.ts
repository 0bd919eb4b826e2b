/** What `unpack.ts` leaves on the page's script element. */
export interface PageScript extends HTMLScriptElement {
  workerAddress: string;
  spareWorker?: Worker;
}

/** `workers.ts` chooses its work by its name. */
export function startWorker(name?: "questions"): Worker {
  const script = document.getElementById("script") as PageScript;
  const spare = name ? undefined : script.spareWorker;
  if (spare) script.spareWorker = undefined;
  return spare ?? new Worker(script.workerAddress, { name });
}
