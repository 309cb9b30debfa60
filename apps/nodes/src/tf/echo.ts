import { type Context, type Node, Time } from "@bogie/core";
import { type Main, UsageError } from "@bogie/service";
import type { Running } from "@bogie/service/node-app";
import { Buffer, rpyFromQuaternion, TransformError, TransformListener, transformVector } from "@bogie/tf";
import { tool, Words } from "./tool.ts";

const HELP = `Usage: bogie run tf2_ros tf2_echo A B [-r HZ] [-t SECONDS] [-p DECIMALS]

Prints the pose of frame B in frame A, by default once a second, at the latest time and with 3 decimals.`;

export function describeTransform(
  { header: { stamp }, transform }: ReturnType<Buffer["lookupTransform"]>,
  decimals: number,
): string {
  const { translation: t, rotation: q } = transform;
  const list = (values: number[]): string => `[${values.map((value) => value.toFixed(decimals)).join(", ")}]`;
  const angles = Object.values(rpyFromQuaternion(q));
  const columns = [0, 1, 2].map((axis) =>
    transformVector({ x: Number(axis === 0), y: Number(axis === 1), z: Number(axis === 2) }, transform),
  );
  const rows = (["x", "y", "z"] as const).map((axis) => [...columns, t].map((column) => column[axis]));
  return [
    `At time ${stamp.sec}.${stamp.nanosec}`,
    `- Translation: ${list([t.x, t.y, t.z])}`,
    `- Rotation: in Quaternion (xyzw) ${list([q.x, q.y, q.z, q.w])}`,
    `- Rotation: in RPY (radian) ${list(angles)}`,
    `- Rotation: in RPY (degree) ${list(angles.map((angle) => (angle * 180) / Math.PI))}`,
    "- Matrix:",
    ...[...rows, [0, 0, 0, 1]].map((row) =>
      row.map((cell) => ` ${cell.toFixed(decimals).padStart(6)}`).join(""),
    ),
  ].join("\n");
}

function start(ros: Context, node: Node): Running {
  const words = new Words(ros.args, { "-r": "rate", "-t": "time", "-p": "precision" });
  const [target, source, extra] = words.positional;
  if (!target || !source || extra !== undefined) throw new UsageError(`it takes two frames.\n${HELP}`);
  const time = Time.fromSeconds(words.number("time", 0, 0, 2 ** 31));
  const decimals = words.number("precision", 3, 0, 17);
  const { buffer } = new TransformListener(new Buffer(), node);
  node.createWallTimer(1000 / words.number("rate", 1, 0.001, 1000), () => {
    try {
      console.log(describeTransform(buffer.lookupTransform(target, source, time), decimals));
    } catch (error) {
      if (!(error instanceof TransformError)) throw error;
      node.logger.info(`Waiting for transform ${target} -> ${source}: ${error.message}`, {
        throttleMs: 1000,
      });
    }
  });
  return {};
}

export const main: Main = tool("tf2_echo", HELP, start);
