import { type GenericPublisher, type Node, QoS, type QosProfile, TimeoutError } from "@bogie/core";
import { encodeCbor } from "@bogie/core/channels";
import { count, notNegative, option, positive, text, toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError, UsageError } from "@bogie/service/errors";
import { type Datum, datumConverter, plainDatum } from "../message-yaml/datum.ts";
import { readMessage, readRecord } from "../message-yaml/from-yaml.ts";
import { pythonRepr } from "../message-yaml/python.ts";
import { GRAPH_FLAGS, joinGraph } from "../support/graph/join.ts";
import { ignoredHiddenFlag } from "../support/graph/listing.ts";
import { TOPICS, warnIfMisspelt } from "../support/graph/lookup.ts";
import { QOS_FLAGS, qosFrom } from "../support/messages/qos-flags.ts";
import { readRequest, requestInputs, typeNameFor } from "../support/messages/requests.ts";
import { resolveType } from "../support/types/resolve.ts";
import { channelOn } from "./source.ts";

const MAX_RATE_HZ = 1_000_000;
const KEEP_ALIVE_SECONDS = 0.1;
/** Timers are no finer than a millisecond, so a faster rate sends several messages on each tick. */
const SHORTEST_TICK_MS = 1;
/** Periods shorter than this are sent in such bursts. */
const BURST_BELOW_MS = 5;
/** After a longer pause, the messages that were missed are skipped and not caught up on. */
const LONGEST_BURST_MS = 100;

type SerializedPublisher = Omit<GenericPublisher, "publish" | "type">;

/** The message to publish, on a topic or a channel. It changes each time only if it has a time stamp. */
interface MessageSource {
  advertise(qos: QosProfile): SerializedPublisher;
  next(): { readonly bytes: Uint8Array; datum(): Datum };
}

async function prepare(
  run: Run,
  node: Node,
  name: string,
  typeName: string,
  yaml: string,
): Promise<MessageSource> {
  const channel = channelOn(node, name, typeName);
  if (channel) {
    const record = readRecord(yaml);
    const fixed = { bytes: encodeCbor(record), datum: () => plainDatum(record) };
    const identity = { name: typeName, hash: channel.typeHash };
    return { advertise: (qos) => node.createGenericPublisher(identity, name, qos), next: () => fixed };
  }
  const type = await resolveType(run, node, "message", name, typeName);
  const template = readMessage(type, yaml);
  const toDatum = datumConverter(type);
  const next: MessageSource["next"] = () => {
    const message = template.create(node.now());
    return { bytes: type.encode(message), datum: () => toDatum(message) };
  };
  const first = next();
  return {
    advertise: (qos) => node.createPublisher(type, name, qos),
    next: template.isStamped ? next : () => first,
  };
}

async function awaitSubscriptions(
  run: Run,
  publisher: SerializedPublisher,
  wanted: number,
  seconds?: number,
): Promise<void> {
  if (publisher.getSubscriptionCount() >= wanted) return;
  run.print(`Waiting for at least ${wanted} matching subscription(s)...`);
  try {
    await publisher.waitForSubscriptions({
      count: wanted,
      timeoutMs: seconds && seconds * 1000,
      signal: run.signal,
    });
  } catch (error) {
    if (!(error instanceof TimeoutError)) throw error;
    throw new ServiceError(
      `Timed out waiting for subscribers: ${publisher.getSubscriptionCount()} of ${wanted} came to ${publisher.name}.`,
    );
  }
}

/** Calls `send` at `hertz` until it returns false, or until a stop. */
function repeat(run: Run, node: Node, hertz: number, onSimTime: boolean, send: () => boolean): Promise<void> {
  const periodMs = 1000 / hertz;
  const nowMs = (): number => (onSimTime ? node.now().seconds * 1000 : performance.now());
  let dueMs = nowMs() + periodMs;
  const sendDue = (): boolean => {
    const now = nowMs();
    if (Math.abs(now - dueMs) > LONGEST_BURST_MS) dueMs = now;
    for (; dueMs <= now; dueMs += periodMs) if (!send()) return false;
    return true;
  };
  const isFast = periodMs < BURST_BELOW_MS;
  return new Promise((resolve) => {
    const end = (): void => {
      timer.destroy();
      resolve();
    };
    const tick = (): Promise<void> | undefined => {
      const hasMore = isFast ? sendDue() : send();
      if (hasMore) return run.drained();
      end();
      return undefined;
    };
    const timer = node.createTimer(isFast ? SHORTEST_TICK_MS : periodMs, tick);
    void run.stopped().then(end);
  });
}

const readRate = (word: string): number => {
  if (positive(word) > MAX_RATE_HZ) throw new Error(`a rate of at most ${MAX_RATE_HZ}`);
  return positive(word);
};

export const pub: Verb = defineVerb({
  description:
    "Publishes a message, by default once a second. Fields that are left out keep their defaults.\n" +
    "A type that is not installed is learnt from a node that uses it.",
  inputs: {
    ...requestInputs(TOPICS),
    rate: option("HZ", readRate, "How often. Default: 1", { short: "r" }),
    once: toggle("Publish one message and end", { short: "1", excludes: ["times"] }),
    times: option("N", count, "Publish N messages and end", { short: "t" }),
    print: option("N", count, "Print every Nth message, or none with 0. Default: 1", { short: "p" }),
    "wait-matching-subscriptions": option("N", count, "First wait for N. Default: 1 with -1 or -t, else 0", {
      short: "w",
    }),
    "max-wait-time-secs": option("SECONDS", positive, "Give up that wait after this long"),
    "keep-alive": option(
      "SECONDS",
      notNegative,
      `Stay after the last message. Default: ${KEEP_ALIVE_SECONDS}`,
    ),
    "node-name": option("NAME", text, "The publishing node's name. Default: a hidden one", { short: "n" }),
    ...QOS_FLAGS,
    ...ignoredHiddenFlag("topic"),
    ...GRAPH_FLAGS,
  },
  async run(flags, run) {
    // As in `ros2`, --times 0 means no limit.
    const limit = flags.once ? 1 : (flags.times ?? 0);
    const times = limit === 0 ? Number.POSITIVE_INFINITY : limit;
    const wanted = flags["wait-matching-subscriptions"] ?? (Number.isFinite(times) ? 1 : 0);
    if (wanted === 0 && flags["max-wait-time-secs"])
      throw new UsageError("--max-wait-time-secs needs -w, -1 or -t.");
    const { typeName, yaml } = await readRequest(run, flags);
    const { ros, node } = await joinGraph(run, flags);
    const name = node.resolveTopicName(flags.name);
    const chosenType = await typeNameFor(run, node, TOPICS, name, typeName);
    const source = await prepare(run, node, name, chosenType, yaml);
    warnIfMisspelt(run, node.graph, TOPICS, name);
    const publisher = source.advertise(qosFrom(flags, QoS.default));
    await awaitSubscriptions(run, publisher, wanted, flags["max-wait-time-secs"]);

    run.print("publisher: beginning loop");
    const printEvery = flags.print ?? 1;
    let sent = 0;
    const send = (): boolean => {
      const { bytes, datum } = source.next();
      publisher.publishSerialized(bytes);
      sent++;
      if (printEvery > 0 && sent % printEvery === 0)
        run.print(`publishing #${sent}: ${pythonRepr(datum())}\n`);
      return sent < times;
    };
    const hasMore = send();
    if (hasMore) await repeat(run, node, flags.rate ?? 1, flags["use-sim-time"], send);
    if (Number.isFinite(times) && sent < times) run.signal.throwIfAborted();
    const [isFlushed] = await Promise.all([
      ros.flush(),
      run.sleep((flags["keep-alive"] ?? KEEP_ALIVE_SECONDS) * 1000),
    ]);
    if (publisher.droppedCount > 0)
      throw new ServiceError(
        `${publisher.droppedCount} of ${sent} messages were not sent, for want of a router or of room.`,
      );
    if (!isFlushed) throw new ServiceError("the router was lost before it had taken every message.");
  },
});
