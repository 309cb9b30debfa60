import { setTimeout as sleep } from "node:timers/promises";
import { FULL_THROW } from "@bogie/luci";
import { KeyboardStick } from "@bogie/luci/teleop";
import { Terminal } from "@bogie/service/terminal";
import type { ScreenState } from "../demo.ts";
import { renderScreen } from "./screen.ts";
import { type Seat, STICK_PERIOD_MS } from "./seat.ts";

/** The keyboard is the rider's stick, until the user quits or `signal` aborts. */
export async function driveByKeyboard(seat: Seat, notes: ScreenState, signal: AbortSignal): Promise<void> {
  const keyboard = new KeyboardStick(FULL_THROW);
  const terminal = new Terminal((key) => {
    keyboard.press(key, performance.now());
    if (key === "r") seat.returnToStart();
  });
  let wasPushed = false;
  try {
    while (!terminal.quit) {
      const stick = keyboard.stick(performance.now());
      const isPushed = stick.forward_back !== 0 || stick.left_right !== 0;
      // An idle keyboard leaves the stick to any other program.
      if (isPushed || wasPushed) seat.push(stick);
      wasPushed = isPushed;
      terminal.draw(renderScreen(seat, stick, keyboard.deflection, notes));
      await sleep(STICK_PERIOD_MS, undefined, { signal });
    }
  } finally {
    terminal.close();
  }
}
