import type { Context } from "@bogie/core";
import { formatLine, LineReader } from "@bogie/course-robot/wheel-lines";
import type { ByteLink } from "@bogie/devices";
import { JointState } from "@bogie/msgs/sensor_msgs";
import { declareDevice } from "@bogie/node-parts/device";
import { originOf } from "@bogie/node-parts/origin";
import { Freshness } from "@bogie/safety/freshness";
import { type Main, refuseUnknownParameters, UsageError } from "@bogie/service";
import {
  declareFlag,
  declareNumber,
  type Running,
  rosApp,
  steadyMs,
  warnRarely,
} from "@bogie/service/node-app";
import { refuseArguments } from "@bogie/service/ros";
import { BoardTopics } from "./board-topics.ts";

const NAME = "wheel_link";
/** A line has no checksum and gets no answer, so it is repeated. */
const REPEAT_MS = 50;
const SILENCE_MS = 2000;

export async function start(ros: Context): Promise<Running> {
  refuseArguments(ros);
  let link: ByteLink | undefined;
  let command: { readonly speeds: readonly number[]; readonly expiresAt: number } | undefined;
  let writtenAt = Number.NEGATIVE_INFINITY;

  const node = ros.createLifecycleNode(NAME, {
    onConfigure() {
      heardAt = node.now();
      link = open({
        onData,
        onStatus() {
          reader.reset();
          halt();
        },
      });
    },
    onDeactivate: halt,
    onCleanup: close,
    onShutdown: close,
    onError: close,
  });
  const open = declareDevice(node, "wheel board", "port", "baud_rate");
  const names = node.declareParameter("joint_names", ["wheel_right_joint", "wheel_left_joint"], {
    description: "In the board's order",
    readOnly: true,
  }).value;
  if (new Set(names).size !== names.length || ![2, 4].includes(names.length))
    throw new UsageError("parameter joint_names must name two or four different joints.");
  const freshness = new Freshness(1000 * declareNumber(node, "command_timeout", 0.5, [0.05, 2]));
  const topSpeed = declareNumber(node, "max_wheel_speed", 100, [0.01, 1000]);
  const topics = new BoardTopics(node, names);
  const autostart = declareFlag(node, "autostart", true, "Configure and activate at the start");
  refuseUnknownParameters(ros);
  const reader = new LineReader(names.length);
  let heardAt = node.now();

  function write(): void {
    writtenAt = steadyMs(ros);
    if (command && writtenAt >= command.expiresAt) command = undefined;
    link?.write(Buffer.from(`${formatLine(command?.speeds ?? names.map(() => 0))}\n`));
  }

  function halt(): void {
    command = undefined;
    write();
  }

  async function close(): Promise<void> {
    halt();
    const closing = link?.close();
    link = undefined;
    await closing;
  }

  function onData(bytes: Uint8Array): void {
    const badBefore = reader.badLines;
    // Noise can turn a tab or a point into a digit, and the line still looks right.
    const lines = reader.push(Buffer.from(bytes).toString("latin1"));
    const sound = lines.filter(({ speeds = [] }) => speeds.every((speed) => Math.abs(speed) <= 2 * topSpeed));
    if (reader.badLines > badBefore || sound.length < lines.length)
      warnRarely(node, `Skipped a line that is garbled, or is not for ${names.length} wheels`);
    if (sound.length > 0) heardAt = node.now();
    // Lines that come together would get one stamp, so the newest of each kind stands for them.
    if (node.state === "active") topics.publish(Object.assign({}, ...sound), heardAt);
  }

  node.createSubscription(
    JointState,
    "wheel_commands",
    ({ name, velocity }, info) => {
      const expiresAt = freshness.expiryOf(originOf(info), steadyMs(ros));
      if (node.state !== "active") return;
      const speeds = names.map((joint) => velocity[name.indexOf(joint)] ?? Number.NaN);
      // All are slowed alike, which keeps the curve.
      const excess = Math.max(1, ...speeds.map((speed) => Math.abs(speed) / topSpeed));
      command = Number.isFinite(excess)
        ? { speeds: speeds.map((speed) => speed / excess), expiresAt }
        : undefined;
      if (!command)
        warnRarely(node, `Stopping, as wheel_commands lacks a finite velocity for ${names.join(" or ")}`);
      write();
    },
    1,
  );
  node.createWallTimer(REPEAT_MS, () => {
    if (steadyMs(ros) - writtenAt >= REPEAT_MS - 1) write();
    // Simulated time leaps from zero when /clock is first heard.
    if (heardAt.sec === 0) heardAt = node.now();
    if (link?.status.connected && node.now().msSince(heardAt) > SILENCE_MS)
      warnRarely(node, "The wheel board says nothing. Is it the right port and baud rate?");
  });

  if (autostart && (await node.configure()) === "inactive") await node.activate();
  return { stop: close };
}

export const main: Main = rosApp(NAME, start);
