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

const shown = (value: number | null | undefined, format: (value: number) => string): string =>
  value === null || value === undefined ? "-" : format(value);

const milliseconds = (ms: number): string => `${ms.toFixed(ms < 10 ? 1 : 0)} ms`;

function rowOf({ address, about, quality }: PeerRouter): string[] {
  return [
    about?.name ?? "-",
    about ? (about.role ?? "no keys") : "-",
    address,
    shown(quality?.roundTripMs, milliseconds),
    shown(quality?.worstRoundTripMs, milliseconds),
    shown(quality?.loss, (share) => `${Math.round(share * 100)}%`),
    shown(quality?.clockOffsetMs, describeOffset),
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
  return [
    ...(about ? [`This is ${about.name} (${about.role ?? "no keys"}).`] : []),
    ...(peers.length > 0 ? table([heading, ...peers.map(rowOf)]) : ["No other router is linked."]),
    ...(peers.some((peer) => !peer.about)
      ? ["A peer without a name is a viewer, or a router that is not Bogie's."]
      : []),
    ...down.map(({ endpoint, problem }) => `No link to ${endpoint}${problem ? `: ${problem}` : " yet"}.`),
    ...(about?.refusal ? [about.refusal] : []),
  ]
    .map(printableLine)
    .join("\n");
}
