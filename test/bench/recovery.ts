// Times the recovery after the bad radio or a router comes back. It has the same needs as test/link.
// Usage: node test/support/run-main.js test/bench/recovery.ts [IDLE_SECONDS]
import { loadavg } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Float32MultiArray, UInt8MultiArray } from "@bogie/msgs/std_msgs";
import { now } from "../faults/clock.ts";
import { BAD_RADIO, startLinkRig } from "../link/rig.ts";
import { waitFor } from "../support/wait.ts";

const CUTS_MS = [500, 1000, 1500, 2000, 2500, 3000, 3500, 5000, 6000, 7000];
const LONG_CUT_MS = 60_000;
const REPLACEMENTS = 10;

export async function main([idleSeconds = "180"]) {
  const rig = await startLinkRig(BAD_RADIO);
  const { roverNode, baseNode, radio } = rig;
  const last = { input: 0, command: 0, local: 0 };
  const longestGap = { command: 0, local: 0 };
  const noteArrival = (what) => () => {
    longestGap[what] = Math.max(longestGap[what] ?? 0, now() - (last[what] || now()));
    last[what] = now();
  };
  roverNode.createSubscription(GamePadInput, "gamepad_input_drive", noteArrival("input"));
  roverNode.createSubscription(Float32MultiArray, "drive_speed_input", noteArrival("command"));
  roverNode.createService(AddTwoInts, "add", ({ a, b }) => ({ sum: a + b }));
  const client = baseNode.createClient(AddTwoInts, "add");

  /** The seconds until input, the status, the rover's nodes and a service call all work. The throttle stays held. */
  async function timeReturn() {
    const since = now();
    const isBack = async () =>
      last.input > since &&
      rig.operator.status.control.ageMs < now() - since &&
      ["/drive_control_node", "/drive_firmware_node", "/on_rover"].every((name) =>
        rig.atBase.graph.getNodeNames().includes(name),
      ) &&
      client.call({ a: 1, b: 2 }, { timeoutMs: 1000 }).catch(() => false);
    await waitFor(isBack, { timeoutMs: 90_000 });
    const seconds = ((now() - since) / 1000).toFixed(1);
    const names = rig.atBase.graph.getNodeNames();
    if (rig.truth.status.armed || new Set(names).size < names.length)
      throw new Error("armed, or a node twice");
    return seconds;
  }
  async function driveOff() {
    await waitFor(
      async () => {
        rig.held = rig.truth.status.armed ? { x_button: 1 } : {};
        return (await rig.wheels()).every((rpm) => rpm > 0) && rig.truth.status.armed;
      },
      { timeoutMs: 60_000 },
    );
  }
  async function cutFor(ms) {
    await driveOff();
    radio.cut();
    await sleep(ms);
    radio.restore();
    return timeReturn();
  }

  await sleep(Number(idleSeconds) * 1000);
  console.log(
    `idle for ${idleSeconds} s: ${rig.baseRouter.process.lines.filter((line) => line.startsWith("Lost")).length} drops`,
  );
  for (const ms of CUTS_MS) console.log(`cut for ${ms / 1000} s: back in ${await cutFor(ms)} s`);
  for (let round = 0; round < REPLACEMENTS; round++) {
    const which = round % 2 ? "baseRouter" : "roverRouter";
    await driveOff();
    await rig[which].kill();
    await rig[which].start();
    console.log(`${which} replaced: back in ${await timeReturn()} s`);
  }

  radio.set({ lossPercent: 0, megabits: 8 });
  for (const topic of ["left", "right"]) {
    const keepAll = { history: "keep_all" };
    const publisher = roverNode.createPublisher(UInt8MultiArray, topic, keepAll);
    roverNode.createWallTimer(20, () => publisher.publish({ data: new Uint8Array(4096) }));
    roverNode.createSubscription(UInt8MultiArray, topic, noteArrival("local"), keepAll);
    baseNode.createSubscription(UInt8MultiArray, topic, () => {}, keepAll);
  }
  await sleep(1000);
  Object.assign(longestGap, { command: 0, local: 0 });
  console.log(
    `cut for ${LONG_CUT_MS / 1000} s under two keep-all streams: back in ${await cutFor(LONG_CUT_MS)} s`,
  );
  console.log(
    `longest gaps on the rover meanwhile: streams ${Math.round(longestGap.local)} ms, commands ${Math.round(longestGap.command)} ms`,
  );
  console.log(`load average ${loadavg()[0].toFixed(1)}`);
  return 0;
}
