import { playBag } from "@bogie/bag/player";
import { isNamed } from "@bogie/bag/selection";
import { InvalidArgumentError, InvalidNameError } from "@bogie/core";
import { count, list, notNegative, option, positive, toggle } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError, UsageError } from "@bogie/service/errors";
import { plural } from "@bogie/util/plural";
import { printableLine } from "@bogie/util/printable";
import { joinGraph } from "../support/graph/join.ts";
import { listenToKeys, servePlayer } from "./controls.ts";
import {
  BAG,
  checkTopicNames,
  SELECTION_FLAGS,
  STORAGE,
  selectionOf,
  useBag,
  warn,
  watchDamage,
} from "./shared.ts";

function readRemapping(word: string): [string, string] {
  const [, from, to] = /^(.+):=(.+)$/.exec(word) ?? [];
  if (from === undefined || to === undefined) throw new Error("OLD:=NEW");
  return [from, to];
}

export const verb: Verb = defineVerb({
  description:
    "Publishes a bag's messages at their recorded pace. Topics that command a machine need --allow-commands.",
  inputs: {
    bag: BAG,
    ...SELECTION_FLAGS,
    "allow-commands": toggle("Also play topics that can move or stop a real machine, such as cmd_vel"),
    // Without this flag, --all would be taken as an abbreviation of --allow-commands.
    all: toggle("The default", { hidden: true }),
    rate: option("FACTOR", positive, "Default 1", { short: "r" }),
    loop: toggle("Start again at the end", { short: "l" }),
    remap: list("OLD:=NEW", readRemapping, "Publish under other names", { short: "m" }),
    clock: option("HZ", notNegative, "Publish the bag's time on /clock. Default 40 Hz", { bare: 40 }),
    "start-offset": option("SECONDS", notNegative, "Skip this much, apart from latched messages"),
    "playback-duration": option("SECONDS", notNegative, "Play only this much"),
    delay: option("SECONDS", notNegative, "Wait this long before each lap", { short: "d" }),
    "start-paused": toggle("Wait for Space, or for the resume service", { short: "p" }),
    "disable-keyboard-controls": toggle("Leave the terminal's keys alone"),
    storage: STORAGE,
    "read-ahead-queue-size": option("N", count, "One chunk is read ahead", { hidden: true }),
  },
  async run(values, run) {
    const bag = await useBag(run, values.bag);
    checkTopicNames(bag, [...values.topics, ...values.remap.map(([from]) => from)]);
    const startOffsetMs = (values["start-offset"] ?? 0) * 1000;
    const lengthMs = Number(bag.endTime - bag.startTime) / 1e6;
    if (startOffsetMs > lengthMs)
      throw new ServiceError(
        `--start-offset is past the end: the bag lasts ${(lengthMs / 1000).toFixed(3)} s.`,
      );
    const { node } = await joinGraph(run, { "node-name": "rosbag2_player" });
    const damage = watchDamage(run);
    const start = (): ReturnType<typeof playBag> => {
      try {
        return playBag(node, bag, {
          ...selectionOf(values),
          allowCommands: values["allow-commands"],
          remap: Object.fromEntries(values.remap),
          rate: values.rate,
          loop: values.loop,
          startPaused: values["start-paused"],
          startOffsetMs,
          durationMs: (values["playback-duration"] ?? Number.POSITIVE_INFINITY) * 1000,
          delayMs: (values.delay ?? 0) * 1000,
          clockHz: values.clock,
          onDamage: damage.onDamage,
        });
      } catch (error) {
        const isMistake = error instanceof InvalidNameError || error instanceof InvalidArgumentError;
        throw isMistake ? new UsageError(error.message) : error;
      }
    };
    const player = start();
    run.defer(() => player.stop());
    const heldBack = printableLine(player.heldBack.map(({ name }) => name).join(", "));
    const advice = `${heldBack} can move or stop a real machine, and needs --allow-commands.`;
    const namesHeldBackTopic = player.heldBack.some(({ name }) => isNamed(name, values.topics));
    if (heldBack && (player.topics.length === 0 || namesHeldBackTopic))
      throw new ServiceError(`nothing was played: ${advice}`);
    if (player.topics.length === 0) throw new ServiceError("there are no messages to play.");
    if (heldBack) warn(run, `Left out: ${advice}`);

    servePlayer(node, player);
    run.warn(
      `Playing ${plural(player.topics.length, "topic")} of ${values.bag}${player.paused ? ", paused" : ""}`,
    );
    if (!values["disable-keyboard-controls"]) listenToKeys(run, player);
    await Promise.race([player.done, run.stopped()]);
    if (player.droppedCount > 0)
      throw new ServiceError(`${plural(player.droppedCount, "message")} could not be sent.`);
    return damage.seen.size > 0 ? 1 : 0;
  },
});
