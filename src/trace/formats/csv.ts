import type { Table } from "../report.ts";

/** One header and a row a step, as in RFC 4180. */
export function csvLines({ columns, rows }: Table): string[] {
  return [columns, ...rows].map((row) => row.map(field).join(","));
}

function field(text: string): string {
  return /[",]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
