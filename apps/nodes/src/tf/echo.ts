import { Time } from "@bogie/core";
import type { TransformStamped } from "@bogie/msgs/geometry_msgs";
import { operands, option } from "@bogie/service/command/inputs";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { Buffer, rpyFromQuaternion, TransformError, TransformListener, transformVector } from "@bogie/tf";
import { numberInRange, startToolNode, TOOL_SETTINGS, type ToolHelp, usageError } from "./tool.ts";

const NAME = "tf2_echo";
const HELP: ToolHelp = {
  usage: ["bogie run tf2_ros tf2_echo A B [-r HZ] [-t SECONDS] [-p DECIMALS]"],
  description:
    "Prints the pose of frame B in frame A, by default once a second, at the latest time and with 3 decimals.",
};

const MAX_STAMP_SECONDS = 2 ** 31;
/** A double has no more significant digits than this. */
const MAX_DECIMALS = 17;
const MATRIX_CELL_WIDTH = 6;
const UNIT_VECTORS = [
  { x: 1, y: 0, z: 0 },
  { x: 0, y: 1, z: 0 },
  { x: 0, y: 0, z: 1 },
];

/** The rows of the 4 by 4 homogeneous matrix. */
function matrixRows(transform: TransformStamped["transform"]): number[][] {
  const rotatedAxes = UNIT_VECTORS.map((axis) => transformVector(axis, transform));
  const columns = [...rotatedAxes, transform.translation];
  return [columns.map(({ x }) => x), columns.map(({ y }) => y), columns.map(({ z }) => z), [0, 0, 0, 1]];
}

/** In the layout of ROS's own tf2_echo. */
function describeTransform({ header: { stamp }, transform }: TransformStamped, decimals: number): string {
  const { translation, rotation } = transform;
  const { roll, pitch, yaw } = rpyFromQuaternion(rotation);
  const radians = [roll, pitch, yaw];
  const degrees = radians.map((angle) => (angle * 180) / Math.PI);
  const list = (values: number[]): string => `[${values.map((value) => value.toFixed(decimals)).join(", ")}]`;
  const cell = (value: number): string => ` ${value.toFixed(decimals).padStart(MATRIX_CELL_WIDTH)}`;
  return [
    `At time ${stamp.sec}.${stamp.nanosec}`,
    `- Translation: ${list([translation.x, translation.y, translation.z])}`,
    `- Rotation: in Quaternion (xyzw) ${list([rotation.x, rotation.y, rotation.z, rotation.w])}`,
    `- Rotation: in RPY (radian) ${list(radians)}`,
    `- Rotation: in RPY (degree) ${list(degrees)}`,
    "- Matrix:",
    ...matrixRows(transform).map((row) => row.map(cell).join("")),
  ].join("\n");
}

export const command: Verb = defineVerb({
  ...HELP,
  ...TOOL_SETTINGS,
  inputs: {
    frames: operands("A B", "The target frame, and the source frame"),
    rate: option("HZ", numberInRange("rate", 0.001, 1000), "How often to print", {
      short: "r",
      default: 1,
      allowLeadingDash: true,
    }),
    time: option(
      "SECONDS",
      numberInRange("time", 0, MAX_STAMP_SECONDS),
      "The time to look up. 0: the latest",
      {
        short: "t",
        default: 0,
        allowLeadingDash: true,
      },
    ),
    precision: option("DECIMALS", numberInRange("precision", 0, MAX_DECIMALS), "How many decimals to print", {
      short: "p",
      default: 3,
      allowLeadingDash: true,
    }),
  },
  async run({ frames, rate, time, precision }, run) {
    const [target, source] = frames;
    if (!target || !source || frames.length > 2) throw usageError("it takes two frames.", HELP);
    const lookupTime = Time.fromSeconds(time);
    await startToolNode(run, {
      name: NAME,
      description: HELP.description,
      start({ node }) {
        const { buffer } = new TransformListener(new Buffer(), node);
        node.createWallTimer(1000 / rate, () => {
          try {
            run.print(describeTransform(buffer.lookupTransform(target, source, lookupTime), precision));
          } catch (error) {
            if (!(error instanceof TransformError)) throw error;
            const waiting = `Waiting for transform ${target} -> ${source}: ${error.message}`;
            node.logger.info(waiting, { throttleMs: 1000 });
          }
        });
      },
    });
    await run.stopped();
  },
});

export const main: Main = createMain(NAME, command);
