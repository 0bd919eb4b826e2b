let address: string | undefined;

/** A worker that runs the page's own script. */
export function startWorker(): Worker {
  const script = document.getElementById("script")?.textContent ?? "";
  address ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  return new Worker(address);
}
