import type { PlanarPose } from "@bogie/geometry";
import { LIMIT_FIELDS, type Stick, Zone, zoneOf } from "@bogie/luci";
import { STICK_KEY_HELP } from "@bogie/luci/teleop";
import { wrap } from "@bogie/service/terminal";
import { clearanceAt, DROP_OFF, FLOOR, FOOTPRINT, OBSTACLES, type Rectangle } from "@bogie/sim/chair";
import { printableLine } from "@bogie/util/printable";
import type { ScreenState } from "../demo.ts";
import type { Seat } from "./seat.ts";

/** A character is about twice as high as it is wide. */
const [COLUMNS, ROWS] = [50, 14];
const [CELL_WIDTH, CELL_HEIGHT] = [FLOOR.right / COLUMNS, FLOOR.top / ROWS];
const NOSE = 0.35;

export const CHAIR_KEY_HELP: readonly string[] = STICK_KEY_HELP.map((line) =>
  line.replace("q  quit", "r  start again      q  quit"),
);

function cell(x: number, y: number, chair: PlanarPose): string {
  const along = (x - chair.x) * Math.cos(chair.theta) + (y - chair.y) * Math.sin(chair.theta);
  const across = (y - chair.y) * Math.cos(chair.theta) - (x - chair.x) * Math.sin(chair.theta);
  if (along <= FOOTPRINT.front && along >= -FOOTPRINT.rear && Math.abs(across) <= FOOTPRINT.halfWidth)
    return along > FOOTPRINT.front - NOSE ? "@" : "o";
  // A wall may be thinner than a cell.
  const covers = ({ left, bottom, right, top }: Rectangle): boolean =>
    x > left - CELL_WIDTH / 2 && x < right + CELL_WIDTH / 2 && y > bottom && y < top;
  return OBSTACLES.some(covers) ? "#" : covers(DROP_OFF) ? "~" : " ";
}

function plan(chair: PlanarPose): string[] {
  const rows = Array.from({ length: ROWS }, (_, row) =>
    Array.from({ length: COLUMNS }, (_, column) =>
      cell((column + 0.5) * CELL_WIDTH, FLOOR.top - (row + 0.5) * CELL_HEIGHT, chair),
    ).join(""),
  );
  const wall = "#".repeat(COLUMNS);
  return [wall, ...rows, wall].map((row) => `#${row}#`);
}

/** Each zone's two limits, placed where the stick finds that zone. */
function limitRows({ limits }: Seat): string[] {
  const pair = (forwardBack: number, leftRight: number): string => {
    const zone = zoneOf(forwardBack, leftRight);
    if (zone === Zone.Origin) return "   +   ";
    const [fb = "", rl = ""] = LIMIT_FIELDS[zone].map((field) => (limits[field] * 100).toFixed(0));
    return `${fb.padStart(3)}/${rl.padEnd(3)}`;
  };
  return [1, 0, -1].map((forwardBack) =>
    [-1, 0, 1].map((leftRight) => pair(forwardBack, leftRight)).join(" "),
  );
}

/** The lines of the demo's screen: 24 at most, of 80 columns. */
export function renderScreen(seat: Seat, stick: Stick, deflection: number, notes: ScreenState): string[] {
  const { pose, motion, output, status, contacts } = seat;
  const panel = [
    printableLine(status?.source ?? ""),
    "",
    `Keys     ${stick.forward_back}, ${stick.left_right} (of ${deflection})`,
    `Allowed  ${output.forward_back}, ${output.left_right}`,
    `Speed    ${(motion?.speed ?? 0).toFixed(2)} m/s`,
    `Turn     ${(motion?.turnRate ?? 0).toFixed(2)} rad/s`,
    `Gap      ${clearanceAt(pose).toFixed(2)} m`,
    `Contacts ${contacts}`,
    "",
    "Limits, speed/turn",
    ...limitRows(seat),
    "",
    "@ the chair's front",
    "~ a drop-off",
  ];
  const [explanation = "", more = ""] = wrap(printableLine(status?.explanation ?? ""), 80);
  return [
    `Bogie demo: a simulated wheelchair, on ${notes.routerUrl}`,
    ...plan(pose).map((row, index) => `${row}  ${panel[index] ?? ""}`),
    explanation,
    more,
    ...CHAIR_KEY_HELP,
    `In a browser: ${notes.stationUrl}`,
    notes.lastLogLine,
  ];
}
