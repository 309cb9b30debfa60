import { setTimeout as sleep } from "node:timers/promises";
import { TWIST_KEY_HELP, TwistKeys } from "@bogie/control/teleop";
import { KeyHold } from "@bogie/gamepad";
import { Terminal } from "@bogie/service/terminal";
import { messageOf } from "@bogie/util/errors";
import { printableLine } from "@bogie/util/printable";
import type { ScreenState } from "../demo.ts";
import { POSE_SOURCES, type PoseSource, type RobotClient } from "./robot-client.ts";

const PERIOD_MS = 100;
const START_SPEED = 0.3;
const START_TURN_RATE = 1;
/** Each arrow acts as that key of teleop_twist_keyboard. */
const ARROWS = new Map(Object.entries({ up: "i", down: ",", left: "j", right: "l" }));

export const ROBOT_KEY_HELP: readonly string[] = [
  ...TWIST_KEY_HELP,
  "The arrows drive too. p pauses the simulation, and q quits.",
];

function renderScreen(robot: RobotClient, keys: TwistKeys, screen: ScreenState): string[] {
  const { poses, nearestRange, contacts } = robot;
  const row = (name: PoseSource): string[] => {
    const pose = poses[name];
    if (!pose) return [];
    const values = [pose.x, pose.y, (pose.theta * 180) / Math.PI, robot.errorOf(name)];
    const cells = values.map((value) => (Number.isNaN(value) ? "" : value.toFixed(2)).padStart(9));
    return [`  ${name.padEnd(9)}${cells.join("")}`];
  };
  return [
    `Bogie: a differential-drive robot, on ${screen.routerUrl}`,
    `Station: ${screen.stationUrl}`,
    "",
    "                x, m     y, m   yaw, °   off, m",
    ...POSE_SOURCES.flatMap(row),
    "",
    `  Nearest thing ${nearestRange?.toFixed(2) ?? "?"} m. Bumps: ${contacts}`,
    `  A key gives ${keys.speed.toFixed(2)} m/s and ${keys.turn.toFixed(2)} rad/s`,
    "",
    ...ROBOT_KEY_HELP.map((line) => `  ${line}`),
    "",
    printableLine(screen.lastLogLine),
  ];
}

/** Drives from the keyboard and draws the screen, until the user quits or `signal` aborts. */
export async function driveByKeyboard(
  robot: RobotClient,
  screen: ScreenState,
  signal: AbortSignal,
): Promise<void> {
  const { simulatorParameters, commands } = robot;
  const keys = new TwistKeys(START_SPEED, START_TURN_RATE);
  const hold = new KeyHold();
  const togglePause = async (): Promise<void> =>
    simulatorParameters.setParameter("paused", !(await simulatorParameters.getParameter("paused")));
  const terminal = new Terminal((key) => {
    keys.press(ARROWS.get(key) ?? key);
    hold.press(key, performance.now());
    if (key !== "p") return;
    togglePause().catch((error) => {
      screen.lastLogLine = messageOf(error);
    });
  });
  let wasHeld = false;
  try {
    while (!terminal.quit) {
      const isHeld = hold.isHeld(performance.now());
      // Space is the key that stops.
      if (!isHeld) keys.press(" ");
      // A released key sends one zero and then nothing, so that another program can drive.
      if (isHeld || wasHeld) commands.publish(keys.twist);
      wasHeld = isHeld;
      terminal.draw(renderScreen(robot, keys, screen));
      await sleep(PERIOD_MS, undefined, { signal });
    }
  } finally {
    terminal.close();
  }
}
