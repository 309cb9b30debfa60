import { setTimeout as sleep } from "node:timers/promises";
import { FULL_DEFLECTION } from "@bogie/luci";
import { KeyboardStick } from "@bogie/luci/teleop";
import { Terminal } from "@bogie/service/terminal";
import type { ScreenState } from "../demo.ts";
import { type ChairClient, STICK_PERIOD_MS } from "./chair-client.ts";
import { renderScreen } from "./screen.ts";

/** Moves the rider's stick from the keyboard and draws the screen, until the user quits or `signal` aborts. */
export async function driveByKeyboard(
  chair: ChairClient,
  screen: ScreenState,
  signal: AbortSignal,
): Promise<void> {
  const keyboard = new KeyboardStick(FULL_DEFLECTION);
  const terminal = new Terminal((key) => {
    keyboard.press(key, performance.now());
    if (key === "r") chair.returnToStart();
  });
  let wasPushed = false;
  try {
    while (!terminal.quit) {
      const stick = keyboard.stick(performance.now());
      const isPushed = stick.forward_back !== 0 || stick.left_right !== 0;
      // A released key sends one centred stick and then nothing, so that another program can drive.
      if (isPushed || wasPushed) chair.moveStick(stick);
      wasPushed = isPushed;
      terminal.draw(renderScreen(chair, stick, keyboard.deflection, screen));
      await sleep(STICK_PERIOD_MS, undefined, { signal });
    }
  } finally {
    terminal.close();
  }
}
