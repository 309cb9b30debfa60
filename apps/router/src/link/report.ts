// What `bogie link` prints.
import { describeOffset, type LinkReport, type PeerRouter } from "@bogie/network/radio";
import { printableLine } from "@bogie/util/printable";

/** The documented form of `--json`. */
export function toJson({ id, about, peers }: LinkReport): string {
  const record = {
    router: { id, name: about?.name ?? null, role: about?.role ?? null },
    peers: peers.map(({ id, address, about, quality }) => ({
      id,
      name: about?.name ?? null,
      role: about?.role ?? null,
      address,
      roundTripMs: quality?.roundTripMs ?? null,
      worstRoundTripMs: quality?.worstRoundTripMs ?? null,
      loss: quality?.loss ?? null,
      clockOffsetMs: quality?.clockOffsetMs ?? null,
    })),
    down: (about?.attempts ?? [])
      .filter(({ linked }) => !linked)
      .map(({ endpoint, problem }) => ({ endpoint, problem })),
  };
  return printableLine(JSON.stringify(record));
}

const formatOrDash = (value: number | null | undefined, format: (value: number) => string): string =>
  value === null || value === undefined ? "-" : format(value);

const formatMs = (ms: number): string => `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;

function rowOf({ address, about, quality }: PeerRouter): string[] {
  return [
    about?.name ?? "-",
    about ? (about.role ?? "no keys") : "-",
    address,
    formatOrDash(quality?.roundTripMs, formatMs),
    formatOrDash(quality?.worstRoundTripMs, formatMs),
    formatOrDash(quality?.loss, (share) => `${Math.round(share * 100)}%`),
    formatOrDash(quality?.clockOffsetMs, describeOffset),
  ].map(printableLine);
}

function table(rows: readonly string[][]): string[] {
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widthOf(column)))
      .join("  ")
      .trimEnd(),
  );
}

export function toText({ about, peers }: LinkReport): string {
  const heading = ["PEER", "ROLE", "ADDRESS", "ROUND TRIP", "WORST", "LOSS", "CLOCK"];
  const down = (about?.attempts ?? []).filter(({ linked }) => !linked);
  const lines: string[] = [];
  if (about) lines.push(`This is ${about.name} (${about.role ?? "no keys"}).`);
  if (peers.length > 0) lines.push(...table([heading, ...peers.map(rowOf)]));
  else lines.push("No other router is linked.");
  if (peers.some((peer) => !peer.about))
    lines.push("A peer without a name is a viewer, or a router that is not Bogie's.");
  for (const { endpoint, problem } of down)
    lines.push(`No link to ${endpoint}${problem ? `: ${problem}` : " yet"}.`);
  if (about?.refusal) lines.push(about.refusal);
  return lines.map(printableLine).join("\n");
}
