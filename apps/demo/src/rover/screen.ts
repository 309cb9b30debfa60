import type { WheelState } from "@bogie/sim/rover";
import { printableLine } from "@bogie/util/printable";
import type { ScreenState } from "../demo.ts";
import { KEY_HELP } from "./keyboard.ts";
import type { Observation } from "./observation.ts";

const BAR_CELLS = 8;
const TOP_RPM = 3200;

function bar(rpm: number): string {
  const cells = Math.ceil((Math.abs(rpm) / TOP_RPM) * BAR_CELLS);
  const [back, ahead] = rpm < 0 ? [cells, 0] : [0, cells];
  return `${"<".repeat(back).padStart(BAR_CELLS, ".")}|${">".repeat(ahead).padEnd(BAR_CELLS, ".")}`;
}

function wheelLine({ name, rpm, steeringDegrees, faults }: WheelState): string {
  const left = Math.round(steeringDegrees - 90);
  const steering = left === 0 ? "straight" : `${Math.abs(left)}° ${left > 0 ? "left" : "right"}`;
  const fault = faults ? `FAULT 0x${faults.toString(16)}` : "";
  return `  ${name}  ${bar(rpm)} ${String(Math.round(rpm)).padStart(6)} rpm   ${steering.padEnd(11)}${fault}`;
}

export interface ScreenNotes extends ScreenState {
  /** Another program is publishing gamepad input. */
  readonly yielding: boolean;
}

/** The lines of the demo's screen: 23 at most, of 80 columns. */
export function renderScreen({ rover, drive, fix }: Observation, notes: ScreenNotes): string[] {
  const { pose, pantilt, wheels } = rover;
  const stop = drive.stop && printableLine(drive.stop);
  const advice = drive.emergencyStop ? "Press r to release it." : stop ? "Release all keys to arm." : "";
  const heading = ((Math.round(-pose.yaw) % 360) + 360) % 360;
  const position =
    fix && `${fix.latitude.toFixed(6)}, ${fix.longitude.toFixed(6)}   ${fix.satellites} satellites`;
  return [
    `Bogie demo: a simulated rover, on ${notes.routerUrl}`,
    `In a browser: ${notes.stationUrl}`,
    "",
    `  Drive     gear ${drive.gear}, ${printableLine(drive.mode)} mode, ${stop ? `stopped: ${stop}` : "armed"}`,
    `            ${notes.yielding ? "Another program is driving, so only e, r and q work." : advice}`,
    ...wheels.map(wheelLine),
    "",
    `  Motion    ${pose.speed.toFixed(2)} m/s, heading ${heading}°, ${pose.north.toFixed(1)} m north, ${pose.east.toFixed(1)} m east`,
    `  GPS       ${position ?? "no data"}`,
    `  Pan-tilt  servos at ${pantilt.pan}° and ${pantilt.tilt}°`,
    "",
    ...KEY_HELP.map((line) => `  ${line}`),
    "",
    notes.lastLogLine,
  ];
}
