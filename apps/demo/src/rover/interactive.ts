import { setTimeout as sleep } from "node:timers/promises";
import { Terminal } from "@bogie/service/terminal";
import { messageOf } from "@bogie/util/errors";
import { printableLine } from "@bogie/util/printable";
import type { ScreenState } from "../demo.ts";
import { KeyboardPad } from "./keyboard.ts";
import { PAD_PERIOD_MS, type RoverClient } from "./observation.ts";
import { renderScreen } from "./screen.ts";

/** Drives from the keyboard and draws the screen, until the user quits or `signal` aborts. */
export async function driveByKeyboard(
  client: RoverClient,
  screen: ScreenState,
  signal: AbortSignal,
): Promise<void> {
  const keyboard = new KeyboardPad();
  let observation = await client.observe();
  const terminal = new Terminal((key) => {
    if (key === "e" || key === "ctrl-e") void client.operator.emergencyStop();
    if (key === "r") {
      client.operator.resetEmergencyStop().catch((error) => {
        screen.lastLogLine = printableLine(messageOf(error));
      });
    }
    keyboard.press(key, performance.now(), observation.drive.mode === "tank");
  });
  try {
    while (!terminal.quit) {
      const hasOtherDriver = client.hasOtherDriver;
      const pad = keyboard.next(performance.now(), observation.drive.mode === "tank");
      // The keyboard gives way to any other program that drives.
      if (!hasOtherDriver) client.operator.send(pad);
      await sleep(PAD_PERIOD_MS, undefined, { signal });
      observation = await client.observe();
      signal.throwIfAborted();
      terminal.draw(renderScreen(observation, { ...screen, hasOtherDriver }));
    }
  } finally {
    terminal.close();
  }
}
