import type { DiagnosticReport } from "@bogie/core/diagnostics";
import type { ByteLink } from "@bogie/devices";
import type { Aim, Board } from "@bogie/rover/pantilt";

/** The counters of the 2026 board, in the order in which it sends them. */
const COUNTER_NAMES = [
  "good GPS messages",
  "bad GPS messages",
  "dropped to the pan-tilt board",
  "dropped to the spare UART",
  "dropped to USB",
  "UART errors",
];

function boardState({ status }: ByteLink, board: Board, now: number): DiagnosticReport {
  if (!status.connected) return { level: "error", message: `No board: ${status.reason}` };
  if (!board.protocol) return { level: "error", message: "The device has sent nothing in either protocol" };
  if (!board.isReporting("board", now)) return { level: "error", message: "The board sends no readings" };
  if (!board.isReporting("mount", now))
    return { level: "warn", message: "The mount does not report its angles" };
  return { level: "ok", message: "Receiving" };
}

export function boardReport(link: ByteLink, board: Board, aim: Aim, now: number): DiagnosticReport {
  return {
    ...boardState(link, board, now),
    values: {
      protocol: board.protocol ?? "unknown",
      "bad messages": board.badMessages,
      "dropped moves": link.droppedWrites,
      "refused input": aim.refused,
      ...Object.fromEntries(board.counters?.map((count, index) => [COUNTER_NAMES[index], count]) ?? []),
    },
  };
}

export function gpsReport(board: Board, now: number): DiagnosticReport {
  const fix = board.fix(now);
  if (!fix) return { level: board.isReporting("board", now) ? "warn" : "stale", message: "No fix" };
  const values = { satellites: fix.satellites, "solution age (s)": ((now - fix.at) / 1000).toFixed(1) };
  return { level: "ok", message: "Fix", values };
}
