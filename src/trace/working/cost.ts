import { counted } from "../../text/printable.ts";
import { type Block, heading, paragraph } from "../report.ts";

/** Every trace ends alike, with its traffic to the refresh buffer, so that methods compare. */
export function cost(writes: number, reads: number, otherWork: string): Block[] {
  const traffic = `${counted(writes, "pixel write")} and ${counted(reads, "pixel read")}.`;
  return [heading("Cost"), paragraph(traffic, otherWork)];
}
