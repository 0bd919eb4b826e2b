/**
 * A link is `#code=` and the program's UTF-8, raw-deflated, in base64url with no padding. Other
 * fields may follow after `&`. People keep links, so every link that opens today must always open.
 */
import { deflateSync, Inflate } from "fflate";
import { InputError } from "../../text/problem.ts";
import type { Work } from "./drafts.ts";
import { listOverrides, setupOf } from "./overrides.ts";

export type Linked = Omit<Work, "name" | "key">;

const MOST_BYTES = 4 * 1024 * 1024;
/** Deflate can grow a thousandfold, so a link is inflated a little at a time. */
const BYTES_A_PUSH = 1024;
/** Browsers refuse addresses of over about two million characters. */
const LONGEST_LINK = 2_000_000;

const DAMAGED = "this link is damaged, or is not complete; ask for the whole link again";

export function linkTo(linked: Linked): string {
  const { text, input } = linked;
  const bytes = new TextEncoder().encode(text);
  const deflated = Array.from(deflateSync(bytes, { level: 9 }), (byte) =>
    String.fromCharCode(byte),
  );
  const code = btoa(deflated.join(""))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  const fields = [...Object.entries({ code, input }), ...listOverrides(linked)];
  const link = `#${new URLSearchParams(fields.filter(([, value]) => value !== ""))}`;
  if (bytes.length <= MOST_BYTES && link.length <= LONGEST_LINK) return link;
  throw new InputError("this program is too large for a link; save it, and send the file");
}

/** Undefined if the address holds no program. A bad link throws an InputError. */
export function readLink(hash: string): Linked | undefined {
  const fields = new URLSearchParams(hash.slice(1));
  const code = fields.get("code");
  if (code === null) return undefined;
  try {
    const deflated = atob(code.replaceAll("-", "+").replaceAll("_", "/"));
    const text = inflate(Uint8Array.from(deflated, (byte) => byte.charCodeAt(0)));
    const overrides = {
      screen: fields.get("screen") ?? undefined,
      planes: fields.has("planes") ? Number(fields.get("planes")) : undefined,
      monitor: fields.get("monitor") ?? undefined,
    };
    setupOf(overrides);
    return { text, input: fields.get("input") ?? "", ...overrides };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  }
}

function inflate(deflated: Uint8Array): string {
  if (deflated.length === 0) throw new InputError(DAMAGED);
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  const inflater = new Inflate((bytes, isLast) => {
    size += bytes.length;
    if (size > MOST_BYTES) {
      throw new InputError("this link is too large: its program is over the limit of 4 MiB");
    }
    text += decoder.decode(bytes, { stream: !isLast });
  });
  for (let at = 0; at < deflated.length; at += BYTES_A_PUSH) {
    const end = at + BYTES_A_PUSH;
    inflater.push(deflated.subarray(at, end), end >= deflated.length);
  }
  return text;
}
