import type { Readable } from "node:stream";

/** A longer line is passed on in pieces, so that a child which never ends its line cannot fill memory. */
export const MAX_LINE_LENGTH = 65_536;

/** Calls `onLine` with each line of `stream`, without its ending. A last, unfinished line counts. */
export function forEachLine(stream: Readable, onLine: (line: string) => void): void {
  let pending = "";
  stream.setEncoding("utf8");
  stream.on("data", (text: string) => {
    const lines = (pending + text).split(/\r?\n/);
    pending = lines.pop() ?? "";
    for (const line of lines) onLine(line);
    while (pending.length > MAX_LINE_LENGTH) {
      onLine(pending.slice(0, MAX_LINE_LENGTH));
      pending = pending.slice(MAX_LINE_LENGTH);
    }
  });
  stream.on("close", () => {
    if (pending !== "") onLine(pending);
  });
}
