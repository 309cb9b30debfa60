// Drives a simulated rover over a bad radio, and counts its unwanted stops. It has the same needs as test/link.
// Usage: node test/support/run-main.js test/bench/link.ts [--seconds 300] [--transport NAME] [--loss 5] [--images QOS]
//        [--max-rate HZ]
import { loadavg } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { INPUT_COPY_CHANNEL, InputCopy, PONG_CHANNEL, Pong } from "@bogie/rover/control-status";
import { startCanary } from "../faults/canary.ts";
import { now } from "../faults/clock.ts";
import { percentile } from "../faults/statistics.ts";
import { BAD_RADIO, startLinkRig, streamImages } from "../link/rig.ts";
import { waitFor } from "../support/wait.ts";

const TRANSPORTS = {
  default: { protocol: "", ending: "" },
  tls: { protocol: "tls/", ending: "" },
  datagrams: { protocol: "quic/", ending: "?mixed_rel=1" },
};

const spread = (values) =>
  values.length === 0
    ? "none"
    : [0.5, 0.99, 1].map((share) => Math.round(percentile(values, share))).join(" / ");

export async function main(args) {
  const { values: options } = parseArgs({
    args,
    options: {
      seconds: { type: "string", default: "300" },
      transport: { type: "string", default: "default" },
      loss: { type: "string", default: String(BAD_RADIO.lossPercent) },
      "max-rate": { type: "string" },
      images: { type: "string", default: "reliable" },
    },
  });
  if (!Object.hasOwn(TRANSPORTS, options.transport))
    throw new Error(`Transports: ${Object.keys(TRANSPORTS)}`);
  const rig = await startLinkRig(
    { ...BAD_RADIO, lossPercent: Number(options.loss) },
    {
      ...TRANSPORTS[options.transport],
      flags: options["max-rate"] ? ["--max-rate", `image/compressed=${options["max-rate"]}`] : [],
    },
  );
  const canary = startCanary();

  // The nth command has sequence number n.
  const sentAt: number[] = [];
  const arrivedAt: number[] = [];
  rig.onSent = () => sentAt.push(now());
  const arrived = (sequence) => {
    arrivedAt[Number(sequence) - 1] ??= now();
  };
  const { roverNode } = rig;
  roverNode.createSubscription(
    GamePadInput,
    "gamepad_input_drive",
    (_, info) => arrived(info.sequenceNumber),
    1000,
  );
  // A stock node on the rover would receive only the topic, without the copies on the channel.
  const topicAt: number[] = [];
  roverNode.createSubscription(
    GamePadInput,
    "gamepad_input_drive",
    (_, info) => {
      topicAt[Number(info.sequenceNumber) - 1] = now();
    },
    1000,
  );
  roverNode.createChannelSubscription(
    InputCopy,
    INPUT_COPY_CHANNEL,
    ({ sequence }) => arrived(sequence),
    1000,
  );
  const pongsAt: number[] = [];
  roverNode.createChannelSubscription(
    Pong,
    PONG_CHANNEL,
    ({ ping }) => {
      if (ping) pongsAt.push(now());
    },
    1000,
  );
  const images = options.images === "none" ? { agesMs: [] } : streamImages(rig, options.images);
  rig.held = {};
  await sleep(5000); // For the images to fill the link.

  const stops: string[] = [];
  const statusGapsMs: number[] = [];
  let wasArmed = false;
  let armedMs = 0;
  rig.truth.onStatus(({ armed, reason }) => {
    if (wasArmed && !armed) {
      const stalledMs = canary.stalledMs(now() - 600, now());
      stops.push(`${reason}${stalledMs ? ` (this machine stalled)` : ""}`);
    }
    wasArmed = armed;
    rig.held = armed ? { x_button: 1 } : {};
  });
  const start = now();
  const first = sentAt.length;
  const firstImage = images.agesMs.length;
  for (let last = start; last - start < Number(options.seconds) * 1000; last = now()) {
    await sleep(100);
    if (wasArmed) armedMs += now() - last;
    statusGapsMs.push(rig.operator.status.control.ageMs);
  }
  const elapsedMs = now() - start;
  const end = sentAt.length;
  const unwanted = [...stops];
  await waitFor(() => topicAt.length >= end, { timeoutMs: 60_000 });

  const indices = Array.from({ length: end - first }, (_, index) => first + index);
  const ages = indices.map((index) => (arrivedAt[index] ?? Number.POSITIVE_INFINITY) - sentAt[index]);
  const untilReplaced = indices.map(
    (index) => Math.min(...arrivedAt.slice(index, index + 400).filter(Boolean)) - sentAt[index],
  );
  const count = (reason) => unwanted.filter((other) => other === reason).length;
  console.log(`${JSON.stringify(options)}, load average ${loadavg()[0].toFixed(1)}; times are median / p99 / worst in ms
unwanted stops: ${unwanted.length} ${[...new Set(unwanted)].map((reason) => `[${count(reason)} ${reason}]`).join(" ")}
armed: ${Math.round((100 * armedMs) / elapsedMs)}% of the time
commands: ${ages.length} sent, ${ages.filter((age) => !Number.isFinite(age)).length} lost
age of every command sent: ${spread(ages)}
the same on the topic alone: ${spread(indices.map((index) => (topicAt[index] ?? Number.POSITIVE_INFINITY) - sentAt[index]))}
until it or a newer one arrived: ${spread(untilReplaced)}
between answers to pings: ${spread(pongsAt.slice(1).map((at, index) => at - pongsAt[index]))}
since the base last had a status: ${spread(statusGapsMs)}
images: ${(((images.agesMs.length - firstImage) * 1000) / elapsedMs).toFixed(1)} a second, aged ${spread(images.agesMs.slice(firstImage))}`);
  return 0;
}
