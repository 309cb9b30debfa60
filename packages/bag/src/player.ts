import { InvalidArgumentError, type Node, QoS, Time } from "@bogie/core";
import { checkDuration, checkOptionNames } from "@bogie/core/options";
import { Clock } from "@bogie/msgs/rosgraph_msgs";
import { messageOf } from "@bogie/util/errors";
import type { Bag, ReadOptions } from "./bag.ts";
import { hasMotionSubscriber, isCommand } from "./commands.ts";
import { PlayerClock } from "./player-clock.ts";
import { PlayerPublisher } from "./player-publisher.ts";
import { isSelected, SELECTION_OPTIONS, type TopicSelection, toAbsoluteName } from "./selection.ts";
import { type BagMessage, type BagTopic, isLatched, latchedDepth } from "./topic.ts";

/** The player waits for the router after this much. It is well below the transport's limit, so nothing is dropped. */
const MAX_UNFLUSHED_BYTES = 4 * 2 ** 20;
/** Without this delay, a bag of one message would loop as fast as the machine can. */
const MIN_LOOP_DELAY_MS = 10;
/** An allowance for the key, attachment and framing that are sent with each message. */
const MESSAGE_OVERHEAD_BYTES = 256;

export interface PlayOptions extends TopicSelection {
  /** Also plays topics that could move or stop a machine, such as `cmd_vel`. Default false. */
  readonly allowCommands?: boolean;
  /** Maps recorded topic names to new ones. The node's own remappings apply after these. */
  readonly remap?: Readonly<Record<string, string>>;
  /** The playback speed, where 2 is twice as fast as recorded. Default 1. */
  readonly rate?: number;
  /** Starts again at the end, until `stop`. Default false. */
  readonly loop?: boolean;
  /** Waits for `resume` or `playNext` before the first message. Default false. */
  readonly startPaused?: boolean;
  /** Skips this much of the bag. The last latched messages before that point are still published. Default 0. */
  readonly startOffsetMs?: number;
  /** Plays only this much of the bag. Default: all. */
  readonly durationMs?: number;
  /** Waits this long before each pass through the bag, with the publishers already on the graph. Default 0. */
  readonly delayMs?: number;
  /** Publishes the bag's time on `/clock` this often, in place of a recorded `/clock`. Default: never. */
  readonly clockHz?: number;
  /** If given, a damaged chunk is reported here and skipped. Default: `done` rejects. */
  readonly onDamage?: ReadOptions["onDamage"];
}

const OPTION_NAMES = [
  ...SELECTION_OPTIONS,
  "allowCommands",
  "remap",
  "rate",
  "loop",
  "startPaused",
  "startOffsetMs",
  "durationMs",
  "delayMs",
  "clockHz",
  "onDamage",
];

/**
 * Plays a bag. Made by `playBag`. Its publishers stay on the graph, and keep serving their latched messages, until
 * `stop` is called or the node is destroyed.
 */
export class Player {
  /** The topics that are played. */
  readonly topics: readonly BagTopic[];
  /** Selected topics that are not played, because they are commands and `allowCommands` is not set. */
  readonly heldBack: readonly BagTopic[];
  /** Resolves once the router has the bag's last message, or after `stop`. Rejects with a `BagError`. */
  readonly done: Promise<void>;
  readonly #node: Node;
  readonly #bag: Bag;
  readonly #options: PlayOptions;
  readonly #clock = new PlayerClock();
  readonly #publishers = new Map<BagTopic, PlayerPublisher>();
  /** The publisher and the timer of `/clock`. */
  readonly #clockEntities: { destroy(): void }[] = [];
  readonly #counts = { published: 0, dropped: 0 };
  #unflushedBytes = 0;

  constructor(node: Node, bag: Bag, options: PlayOptions) {
    checkOptionNames("a player", options, OPTION_NAMES);
    for (const name of ["startOffsetMs", "durationMs", "delayMs"] as const)
      checkDuration(name, options[name] ?? 0);
    const { clockHz = 0 } = options;
    // Written this way round so that NaN fails too.
    if (!(clockHz >= 0 && clockHz <= 1000))
      throw new InvalidArgumentError(`the clock's rate must be up to 1000 Hz, not ${clockHz}`);
    this.#node = node;
    this.#bag = bag;
    this.#options = options;
    this.#clock.rate = options.rate ?? 1;
    this.#clock.isPaused = options.startPaused ?? false;
    this.heldBack = this.#createPublishers();
    this.topics = [...this.#publishers.keys()];
    const onDestroy = node.onDestroy(() => this.stop());
    this.done = this.#play().finally(() => onDestroy.close());
  }

  get publishedCount(): number {
    return this.#counts.published;
  }

  /** The number of messages that were not sent, because there was no router or they were over its size limit. */
  get droppedCount(): number {
    return this.#counts.dropped;
  }

  /** The current playback position, as a log time in nanoseconds since the Unix epoch. */
  get time(): bigint {
    return this.#timeAt(this.#clock.position);
  }

  get paused(): boolean {
    return this.#clock.isPaused;
  }

  get rate(): number {
    return this.#clock.rate;
  }

  /** Changes the playback speed. Throws an `InvalidArgumentError` unless `rate` is finite and above 0. */
  setRate(rate: number): void {
    this.#clock.rate = rate;
  }

  pause(): void {
    this.#clock.isPaused = true;
  }

  resume(): void {
    this.#clock.isPaused = false;
  }

  /** While paused, plays one message. Returns false, and does nothing, otherwise. */
  playNext(): boolean {
    if (this.paused) this.#clock.step();
    return this.paused;
  }

  /** Stops playback, and destroys the player's publishers. */
  stop(): void {
    this.#clock.stop();
    for (const publisher of this.#publishers.values()) publisher.close();
    for (const entity of this.#clockEntities) entity.destroy();
  }

  #timeAt(position: number): bigint {
    return this.#bag.startTime + BigInt(Math.round(Math.min(position, Number.MAX_SAFE_INTEGER) * 1e6));
  }

  /** Returns the topics that are held back. */
  #createPublishers(): BagTopic[] {
    const { remap = {}, allowCommands, clockHz } = this.#options;
    const newNames = new Map(Object.entries(remap).map(([from, to]) => [toAbsoluteName(from), to]));
    for (const name of newNames.values()) this.#node.resolveTopicName(name);
    const heldBack: BagTopic[] = [];
    for (const topic of this.#bag.topics) {
      if (topic.messageCount === 0 || !isSelected(topic.name, this.#options)) continue;
      try {
        if (topic.format !== "cdr" && topic.format !== "cbor")
          throw new Error(`its format is ${topic.format}`);
        if (!/^\w+(\/\w+){1,2}$/.test(topic.typeName) || !/^\w*$/.test(topic.typeHash))
          throw new Error("its type is not named as in ROS");
        const name = newNames.get(toAbsoluteName(topic.name)) ?? topic.name;
        const resolved = this.#node.resolveTopicName(name);
        const isHeldBack =
          allowCommands !== true &&
          (isCommand(topic, name, resolved) || hasMotionSubscriber(this.#node.graph, resolved));
        const isReplacedClock = Boolean(clockHz) && resolved === "/clock";
        if (isHeldBack) heldBack.push(topic);
        else if (!isReplacedClock) this.#publishers.set(topic, new PlayerPublisher(this.#node, topic, name));
      } catch (error) {
        this.#node.logger.warn(`${topic.name} is not played: ${messageOf(error)}`);
      }
    }
    return heldBack;
  }

  async #play(): Promise<void> {
    const {
      startOffsetMs = 0,
      durationMs = Number.POSITIVE_INFINITY,
      delayMs = 0,
      loop,
      onDamage,
    } = this.#options;
    const clock = this.#clock;
    const range = {
      startTime: this.#timeAt(startOffsetMs),
      endTime: this.#timeAt(startOffsetMs + durationMs),
    };
    clock.rewind(startOffsetMs);
    this.#startClock();
    await this.#flush();
    for (let isFirst = true; !clock.isStopped && (isFirst || loop); isFirst = false) {
      await clock.delay(isFirst ? delayMs : Math.max(delayMs, MIN_LOOP_DELAY_MS));
      if (clock.isStopped) break;
      if (isFirst) {
        const latched = await this.#latchedBefore(range.startTime);
        for (const message of latched) await this.#publish(message);
      }
      let hasBegun = false;
      for await (const message of this.#bag.messages({ topics: this.topics, ...range, onDamage })) {
        // Start the clock at the first message, because reading the first chunk takes a while.
        if (!hasBegun) clock.rewind(startOffsetMs);
        hasBegun = true;
        await clock.waitUntil(Number(message.logTime - this.#bag.startTime) / 1e6);
        if (clock.isStopped) break;
        await this.#publish(message);
      }
      if (!hasBegun) break;
    }
    await this.#flush();
  }

  #startClock(): void {
    const { clockHz } = this.#options;
    if (!clockHz) return;
    const publisher = this.#node.createPublisher(Clock, "/clock", QoS.clock);
    const tick = (): boolean => publisher.publish({ clock: new Time(this.time) });
    this.#clockEntities.push(publisher, this.#node.createWallTimer(1000 / clockHz, tick));
    tick();
  }

  /** The latched messages that a subscriber would have received if it had joined at `time`. */
  async #latchedBefore(time: bigint): Promise<BagMessage[]> {
    const kept = new Map<BagTopic, BagMessage[]>(this.topics.filter(isLatched).map((topic) => [topic, []]));
    const { onDamage } = this.#options;
    for await (const message of this.#bag.messages({
      topics: [...kept.keys()],
      endTime: time - 1n,
      onDamage,
    })) {
      if (this.#clock.isStopped) return [];
      const messages = kept.get(message.topic) ?? [];
      // A copy, or each would keep its whole chunk in memory.
      messages.push({ ...message, data: message.data.slice() });
      if (messages.length > latchedDepth(message.topic)) messages.shift();
    }
    return [...kept.values()].flat();
  }

  /** Returns a promise only when the player must wait for the router to catch up. */
  #publish({ topic, data }: BagMessage): Promise<void> | undefined {
    try {
      const isSent = this.#publishers.get(topic)?.publish(data);
      if (isSent) this.#counts.published++;
      else this.#counts.dropped++;
    } catch (error) {
      this.#counts.dropped++;
      this.#node.logger.warn(`A message on ${topic.name} is not played: ${messageOf(error)}`, {
        throttleMs: 5000,
      });
    }
    this.#unflushedBytes += data.length + MESSAGE_OVERHEAD_BYTES;
    return this.#unflushedBytes >= MAX_UNFLUSHED_BYTES ? this.#flush() : undefined;
  }

  async #flush(): Promise<void> {
    this.#unflushedBytes = 0;
    await this.#node.flush();
  }
}

/** Publishes a bag's messages at their recorded pace. Topics that command a machine need `allowCommands`. */
export function playBag(node: Node, bag: Bag, options: PlayOptions = {}): Player {
  return new Player(node, bag, options);
}
