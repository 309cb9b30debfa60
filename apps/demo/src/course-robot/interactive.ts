import { setTimeout as sleep } from "node:timers/promises";
import { TWIST_KEY_HELP, TwistKeys } from "@bogie/control/teleop";
import { KeyHold } from "@bogie/gamepad";
import { toError } from "@bogie/service";
import { Terminal } from "@bogie/service/terminal";
import { printableLine } from "@bogie/util/printable";
import type { ScreenState } from "../demo.ts";
import type { Dashboard } from "./dashboard.ts";

const PERIOD_MS = 100;
const ARROWS = new Map(Object.entries({ up: "i", down: ",", left: "j", right: "l" }));

export const ROBOT_KEY_HELP: readonly string[] = [
  ...TWIST_KEY_HELP,
  "The arrows drive too. p pauses the simulation, and q quits.",
];

function render(dashboard: Dashboard, keys: TwistKeys, notes: ScreenState): string[] {
  const { poses, nearest, contacts } = dashboard;
  const row = (name: keyof Dashboard["poses"]): string[] => {
    const pose = poses[name];
    const values = pose && [pose.x, pose.y, (pose.theta * 180) / Math.PI, dashboard.errorOf(name)];
    const cells = values?.map((value) => (Number.isNaN(value) ? "" : value.toFixed(2)).padStart(9));
    return cells ? [`  ${name.padEnd(9)}${cells.join("")}`] : [];
  };
  return [
    `Bogie: a differential-drive robot, on ${notes.routerUrl}`,
    `Station: ${notes.stationUrl}`,
    "",
    "                x, m     y, m   yaw, °   off, m",
    ...(["truth", "filtered", "wheels"] as const).flatMap(row),
    "",
    `  Nearest thing ${nearest?.toFixed(2) ?? "?"} m. Bumps: ${contacts}`,
    `  A key gives ${keys.speed.toFixed(2)} m/s and ${keys.turn.toFixed(2)} rad/s`,
    "",
    ...ROBOT_KEY_HELP.map((line) => `  ${line}`),
    "",
    printableLine(notes.lastLogLine),
  ];
}

export async function driveByKeyboard(
  dashboard: Dashboard,
  notes: ScreenState,
  signal: AbortSignal,
): Promise<void> {
  const { simulator, twists } = dashboard;
  const keys = new TwistKeys(0.3, 1);
  const hold = new KeyHold();
  const togglePause = async (): Promise<void> =>
    simulator.setParameter("paused", !(await simulator.getParameter("paused")));
  const terminal = new Terminal((key) => {
    keys.press(ARROWS.get(key) ?? key);
    hold.press(key, performance.now());
    if (key !== "p") return;
    togglePause().catch((error) => {
      notes.lastLogLine = toError(error).message;
    });
  });
  try {
    for (let wasHeld = false; !terminal.quit; await sleep(PERIOD_MS, undefined, { signal })) {
      const isHeld = hold.isHeld(performance.now());
      if (!isHeld) keys.press(" ");
      // An idle keyboard leaves the robot to any other program.
      if (isHeld || wasHeld) twists.publish(keys.twist);
      wasHeld = isHeld;
      terminal.draw(render(dashboard, keys, notes));
    }
  } finally {
    terminal.close();
  }
}
