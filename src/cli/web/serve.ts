import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "../../text/problem.ts";

const LOOPBACK = "127.0.0.1";
/** A browser keeps what was typed by address, so the address stays the same if it can. */
const USUAL_PORT = 6845;

/** Serves the page, and nothing else, to this computer alone. Returns its address. */
export async function serve(page: string, port: number | undefined): Promise<string> {
  const server = createServer((request, response) => {
    const [status, refusal] = refusalOf(request) ?? [200];
    response.writeHead(status, {
      "Content-Type": `text/${refusal ? "plain" : "html"}; charset=utf-8`,
      "Content-Security-Policy": "frame-ancestors 'none'",
      "X-Content-Type-Options": "nosniff",
      "Cache-Control": "no-store",
      Allow: "GET, HEAD",
    });
    response.end(refusal ?? page);
  });
  const listen = (on: number): Promise<unknown> => once(server.listen(on, LOOPBACK), "listening");
  try {
    await (port === undefined ? listen(USUAL_PORT).catch(() => listen(0)) : listen(port));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = { EADDRINUSE: "is in use", EACCES: "is not allowed" }[code ?? ""];
    throw new InputError(
      cause ? `port ${port} ${cause}; give another --port, or leave it out` : message,
    );
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

function refusalOf({ headers, method, url = "" }: IncomingMessage): [number, string] | undefined {
  // Another site could point its own name at 127.0.0.1, and then read the program in the page.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? "")) {
    return [403, "Open this page as 127.0.0.1 or localhost.\n"];
  }
  if (method !== "GET" && method !== "HEAD") return [405, "This page can only be read.\n"];
  if (!/^\/(\?|$)/.test(url)) return [404, "There is only one page here, at /.\n"];
  return undefined;
}
