import { emitKeypressEvents, type Key } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { printableLine } from "@bogie/core/printable";
import { toError } from "@bogie/service";
import { KeyboardPad } from "./keyboard.ts";
import { type Cockpit, PAD_PERIOD_MS } from "./observation.ts";
import { renderScreen } from "./screen.ts";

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

/** Drives from the keyboard and draws the screen, until the user quits or `signal` aborts. */
export async function driveByKeyboard(
  cockpit: Cockpit,
  notes: { readonly routerUrl: string; lastLogLine: string },
  signal: AbortSignal,
): Promise<void> {
  const keyboard = new KeyboardPad();
  let seen = await cockpit.observe();
  let quit = false;
  let drawn = "";
  const onKey = (text: string | undefined, { name, ctrl }: Key): void => {
    if (name === "e") void cockpit.operator.emergencyStop();
    if (name === "r" && !ctrl) {
      cockpit.operator.resetEmergencyStop().catch((error) => {
        notes.lastLogLine = printableLine(toError(error).message);
      });
    }
    if (name === "q" || (ctrl && (name === "c" || name === "d"))) quit = true;
    else keyboard.press(ctrl ? "space" : (name ?? text ?? ""), performance.now(), seen.drive.mode === "tank");
  };
  process.stdin.on("keypress", onKey);
  try {
    while (!quit) {
      const yielding = cockpit.otherDriver;
      const pad = keyboard.next(performance.now(), seen.drive.mode === "tank");
      if (!yielding) cockpit.operator.send(pad);
      await sleep(PAD_PERIOD_MS, undefined, { signal });
      seen = await cockpit.observe();
      signal.throwIfAborted();
      const lines = renderScreen(seen, { ...notes, yielding }).slice(0, process.stdout.rows || undefined);
      const frame = `\x1b[H${lines.map((line) => `\x1b[K${line.slice(0, process.stdout.columns || undefined)}`).join("\r\n")}\x1b[J`;
      if (frame !== drawn) process.stdout.write(frame);
      drawn = frame;
    }
  } finally {
    process.stdin.off("keypress", onKey);
  }
}
