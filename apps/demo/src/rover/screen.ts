import type { WheelState } from "@bogie/sim/rover";
import { printableLine } from "@bogie/util/printable";
import type { ScreenState } from "../demo.ts";
import { KEY_HELP } from "./keyboard.ts";
import type { DriveStatus, Observation } from "./observation.ts";

const BAR_CELLS = 8;
/** The speed that fills a bar. */
const TOP_RPM = 3200;
const STRAIGHT_DEGREES = 90;

/** A bar that grows to the left in reverse, and to the right going forward. */
function speedBar(rpm: number): string {
  const cells = Math.ceil((Math.abs(rpm) / TOP_RPM) * BAR_CELLS);
  const back = rpm < 0 ? cells : 0;
  const ahead = rpm < 0 ? 0 : cells;
  return `${"<".repeat(back).padStart(BAR_CELLS, ".")}|${">".repeat(ahead).padEnd(BAR_CELLS, ".")}`;
}

function describeSteering(steeringDegrees: number): string {
  const leftDegrees = Math.round(steeringDegrees - STRAIGHT_DEGREES);
  if (leftDegrees === 0) return "straight";
  return `${Math.abs(leftDegrees)}° ${leftDegrees > 0 ? "left" : "right"}`;
}

function wheelLine({ name, rpm, steeringDegrees, faults }: WheelState): string {
  const steering = describeSteering(steeringDegrees);
  const fault = faults ? `FAULT 0x${faults.toString(16)}` : "";
  return `  ${name}  ${speedBar(rpm)} ${String(Math.round(rpm)).padStart(6)} rpm   ${steering.padEnd(11)}${fault}`;
}

export interface RoverScreenState extends ScreenState {
  /** Another program is publishing gamepad input. */
  readonly hasOtherDriver: boolean;
}

function adviceFor(drive: DriveStatus, screen: RoverScreenState): string {
  if (screen.hasOtherDriver) return "Another program is driving, so only e, r and q work.";
  if (drive.emergencyStop) return "Press r to release it.";
  return drive.stop ? "Release all keys to arm." : "";
}

/** The lines of the demo's screen: 23 at most, of 80 columns. */
export function renderScreen({ rover, drive, fix }: Observation, screen: RoverScreenState): string[] {
  const { pose, pantilt, wheels } = rover;
  const stop = drive.stop && printableLine(drive.stop);
  // Yaw counts anticlockwise, and a compass heading clockwise.
  const heading = ((Math.round(-pose.yaw) % 360) + 360) % 360;
  const position =
    fix && `${fix.latitude.toFixed(6)}, ${fix.longitude.toFixed(6)}   ${fix.satellites} satellites`;
  return [
    `Bogie demo: a simulated rover, on ${screen.routerUrl}`,
    `In a browser: ${screen.stationUrl}`,
    "",
    `  Drive     gear ${drive.gear}, ${printableLine(drive.mode)} mode, ${stop ? `stopped: ${stop}` : "armed"}`,
    `            ${adviceFor(drive, screen)}`,
    ...wheels.map(wheelLine),
    "",
    `  Motion    ${pose.speed.toFixed(2)} m/s, heading ${heading}°, ${pose.north.toFixed(1)} m north, ${pose.east.toFixed(1)} m east`,
    `  GPS       ${position ?? "no data"}`,
    `  Pan-tilt  servos at ${pantilt.pan}° and ${pantilt.tilt}°`,
    "",
    ...KEY_HELP.map((line) => `  ${line}`),
    "",
    screen.lastLogLine,
  ];
}
