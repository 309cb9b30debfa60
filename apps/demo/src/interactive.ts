import type { Key } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { printableLine } from "@bogie/core/printable";
import { toError } from "@bogie/service";
import type { ScreenState } from "./demo.ts";
import { KeyboardPad } from "./keyboard.ts";
import { type Cockpit, PAD_PERIOD_MS } from "./observation.ts";
import { renderScreen } from "./screen.ts";
import { frameOf } from "./terminal.ts";

/** Drives from the keyboard and draws the screen, until the user quits or `signal` aborts. */
export async function driveByKeyboard(
  cockpit: Cockpit,
  notes: ScreenState,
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
      const frame = frameOf(renderScreen(seen, { ...notes, yielding }));
      if (frame !== drawn) process.stdout.write(frame);
      drawn = frame;
    }
  } finally {
    process.stdin.off("keypress", onKey);
  }
}
