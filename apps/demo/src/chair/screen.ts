import type { PlanarPose } from "@bogie/geometry";
import { LIMIT_FIELDS, type Stick, Zone, zoneOf } from "@bogie/luci";
import { STICK_KEY_HELP } from "@bogie/luci/teleop";
import { wrap } from "@bogie/service/terminal";
import { clearanceAt, DROP_OFF, FLOOR, FOOTPRINT, OBSTACLES, type Rectangle } from "@bogie/sim/chair";
import { printableLine } from "@bogie/util/printable";
import type { ScreenState } from "../demo.ts";
import type { ChairClient } from "./chair-client.ts";

const SCREEN_COLUMNS = 80;
// The size of the floor plan. A character is about twice as high as it is wide, so this keeps the room's proportions.
const COLUMNS = 50;
const ROWS = 14;
const CELL_WIDTH = FLOOR.right / COLUMNS;
const CELL_HEIGHT = FLOOR.top / ROWS;
/** How much of the chair is drawn as its front, in metres. */
const FRONT_LENGTH = 0.35;

export const CHAIR_KEY_HELP: readonly string[] = STICK_KEY_HELP.map((line) =>
  line.replace("q  quit", "r  start again      q  quit"),
);

/** The character for one point of the floor. */
function characterAt(x: number, y: number, chair: PlanarPose): string {
  const along = (x - chair.x) * Math.cos(chair.theta) + (y - chair.y) * Math.sin(chair.theta);
  const across = (y - chair.y) * Math.cos(chair.theta) - (x - chair.x) * Math.sin(chair.theta);
  if (along <= FOOTPRINT.front && along >= -FOOTPRINT.rear && Math.abs(across) <= FOOTPRINT.halfWidth)
    return along > FOOTPRINT.front - FRONT_LENGTH ? "@" : "o";
  // Each area is widened by half a cell, because a wall may be thinner than a cell.
  const covers = ({ left, bottom, right, top }: Rectangle): boolean =>
    x > left - CELL_WIDTH / 2 && x < right + CELL_WIDTH / 2 && y > bottom && y < top;
  if (OBSTACLES.some(covers)) return "#";
  return covers(DROP_OFF) ? "~" : " ";
}

function floorPlan(chair: PlanarPose): string[] {
  const rows = Array.from({ length: ROWS }, (_, row) =>
    Array.from({ length: COLUMNS }, (_, column) =>
      characterAt((column + 0.5) * CELL_WIDTH, FLOOR.top - (row + 0.5) * CELL_HEIGHT, chair),
    ).join(""),
  );
  const wall = "#".repeat(COLUMNS);
  return [wall, ...rows, wall].map((row) => `#${row}#`);
}

/** A grid of three by three with each zone's two limits, in the direction in which the stick selects that zone. */
function limitRows({ limits }: ChairClient): string[] {
  const pair = (forwardBack: number, leftRight: number): string => {
    const zone = zoneOf(forwardBack, leftRight);
    if (zone === Zone.Origin) return "   +   ";
    const [speed = "", turn = ""] = LIMIT_FIELDS[zone].map((field) => (limits[field] * 100).toFixed(0));
    return `${speed.padStart(3)}/${turn.padEnd(3)}`;
  };
  return [1, 0, -1].map((forwardBack) =>
    [-1, 0, 1].map((leftRight) => pair(forwardBack, leftRight)).join(" "),
  );
}

/** The lines of the demo's screen: 24 at most, of 80 columns. */
export function renderScreen(
  chair: ChairClient,
  stick: Stick,
  deflection: number,
  screen: ScreenState,
): string[] {
  const { pose, motion, output, status, contacts } = chair;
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
    ...limitRows(chair),
    "",
    "@ the chair's front",
    "~ a drop-off",
  ];
  const [explanation = "", secondLine = ""] = wrap(printableLine(status?.explanation ?? ""), SCREEN_COLUMNS);
  return [
    `Bogie demo: a simulated wheelchair, on ${screen.routerUrl}`,
    ...floorPlan(pose).map((row, index) => `${row}  ${panel[index] ?? ""}`),
    explanation,
    secondLine,
    ...CHAIR_KEY_HELP,
    `In a browser: ${screen.stationUrl}`,
    screen.lastLogLine,
  ];
}
