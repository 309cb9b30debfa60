import { emitKeypressEvents } from "node:readline";

// The alternate screen, with no cursor and no wrapping.
const ENTER_SCREEN = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const LEAVE_SCREEN = "\x1b[?7h\x1b[?25h\x1b[?1049l";

/** Takes over the terminal, and returns the function that gives it back. */
export function takeTerminal(): () => void {
  emitKeypressEvents(process.stdin);
  process.stdin.setRawMode(true);
  // A terminal that has been closed fails every call, and SIGHUP then ends the demo.
  process.stdin.on("error", () => {});
  process.stdout.write(ENTER_SCREEN);
  return () => {
    process.stdout.write(LEAVE_SCREEN);
    process.stdin.setRawMode(false).pause();
  };
}

/** The text that draws `lines` over the last screen, cut to the terminal's size. */
export function frameOf(lines: readonly string[]): string {
  const { rows, columns } = process.stdout;
  const visible = lines
    .slice(0, rows || undefined)
    .map((line) => `\x1b[K${line.slice(0, columns || undefined)}`);
  return `\x1b[H${visible.join("\r\n")}\x1b[J`;
}
