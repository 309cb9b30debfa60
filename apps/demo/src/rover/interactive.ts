import { setTimeout as sleep } from "node:timers/promises";
import { toError } from "@bogie/service";
import { Terminal } from "@bogie/service/terminal";
import { printableLine } from "@bogie/util/printable";
import type { ScreenState } from "../demo.ts";
import { KeyboardPad } from "./keyboard.ts";
import { type Cockpit, PAD_PERIOD_MS } from "./observation.ts";
import { renderScreen } from "./screen.ts";

/** Drives from the keyboard and draws the screen, until the user quits or `signal` aborts. */
export async function driveByKeyboard(
  cockpit: Cockpit,
  notes: ScreenState,
  signal: AbortSignal,
): Promise<void> {
  const keyboard = new KeyboardPad();
  let seen = await cockpit.observe();
  const terminal = new Terminal((key) => {
    if (key === "e" || key === "ctrl-e") void cockpit.operator.emergencyStop();
    if (key === "r") {
      cockpit.operator.resetEmergencyStop().catch((error) => {
        notes.lastLogLine = printableLine(toError(error).message);
      });
    }
    keyboard.press(key, performance.now(), seen.drive.mode === "tank");
  });
  try {
    while (!terminal.quit) {
      const yielding = cockpit.otherDriver;
      const pad = keyboard.next(performance.now(), seen.drive.mode === "tank");
      if (!yielding) cockpit.operator.send(pad);
      await sleep(PAD_PERIOD_MS, undefined, { signal });
      seen = await cockpit.observe();
      signal.throwIfAborted();
      terminal.draw(renderScreen(seen, { ...notes, yielding }));
    }
  } finally {
    terminal.close();
  }
}
