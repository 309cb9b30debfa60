import { InvalidArgumentError, type Node, QoS, Time } from "@bogie/core";
import { checkDuration, checkOptionNames } from "@bogie/core/options";
import { Clock } from "@bogie/msgs/rosgraph_msgs";
import type { Bag, ReadOptions } from "./bag.ts";
import { isCommand, isObeyed } from "./commands.ts";
import { messageOf } from "./errors.ts";
import { Outlet } from "./outlet.ts";
import { Playhead } from "./playhead.ts";
import { absolute, isSelected, SELECTION_OPTIONS, type TopicSelection } from "./selection.ts";
import { type BagMessage, type BagTopic, isLatched, latchedDepth } from "./topic.ts";

/** Well within what may wait for the router, so that playing slows down and drops nothing. */
const UNCONFIRMED_BYTES = 4 * 2 ** 20;
/** Or a bag of one message would loop as fast as the machine can. */
const SHORTEST_LAP_MS = 10;

export interface PlayOptions extends TopicSelection {
  /** Also plays topics that could move or stop a machine, such as `cmd_vel`. Default false. */
  readonly allowCommands?: boolean;
  /** From recorded names to new ones. The node's own remappings apply after these. */
  readonly remap?: Readonly<Record<string, string>>;
  /** Default 1. */
  readonly rate?: number;
  readonly loop?: boolean;
  readonly startPaused?: boolean;
  /** Skips this much of the bag, apart from the latched messages that still hold there. Default 0. */
  readonly startOffsetMs?: number;
  /** Plays only this much of the bag. Default: all. */
  readonly durationMs?: number;
  /** Waits this long before each lap, with the topics announced. Default 0. */
  readonly delayMs?: number;
  /** Publishes the bag's time on `/clock` this often, in place of a recorded `/clock`. Default: never. */
  readonly clockHz?: number;
  /** With this, a damaged chunk is passed over. Default: `done` rejects. */
  readonly onDamage?: ReadOptions["onDamage"];
}

const OPTION_NAMES = [
  ...SELECTION_OPTIONS,
  ...[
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
  ],
];

/** Made by `playBag`. Its publishers stay, and keep their latched messages, until `stop` or the node's end. */
export class Player {
  /** Those that it plays. */
  readonly topics: readonly BagTopic[];
  /** Those that were chosen, but are left out for want of `allowCommands`. */
  readonly heldBack: readonly BagTopic[];
  /** Resolves at the bag's end, once the router has all of it, or after `stop`. Rejects with a `BagError`. */
  readonly done: Promise<void>;
  readonly #node: Node;
  readonly #bag: Bag;
  readonly #options: PlayOptions;
  readonly #head = new Playhead();
  readonly #outlets = new Map<BagTopic, Outlet>();
  readonly #clock: { destroy(): void }[] = [];
  readonly #counts = { published: 0, dropped: 0 };
  #unconfirmedBytes = 0;

  constructor(node: Node, bag: Bag, options: PlayOptions) {
    checkOptionNames("a player", options, OPTION_NAMES);
    for (const name of ["startOffsetMs", "durationMs", "delayMs"] as const)
      checkDuration(name, options[name] ?? 0);
    const { clockHz = 0 } = options;
    if (!(clockHz >= 0 && clockHz <= 1000))
      throw new InvalidArgumentError(`the clock's rate must be up to 1000 Hz, not ${clockHz}`);
    this.#node = node;
    this.#bag = bag;
    this.#options = options;
    this.#head.rate = options.rate ?? 1;
    this.#head.isPaused = options.startPaused ?? false;
    this.heldBack = this.#openOutlets();
    this.topics = [...this.#outlets.keys()];
    const onDestroy = node.onDestroy(() => this.stop());
    this.done = this.#play().finally(() => onDestroy.close());
  }

  get publishedCount(): number {
    return this.#counts.published;
  }

  /** Messages that were not sent, for want of a router, or being over its size limit. */
  get droppedCount(): number {
    return this.#counts.dropped;
  }

  /** The bag's time just now, in nanoseconds since the Unix epoch. */
  get time(): bigint {
    return this.#timeAt(this.#head.position);
  }

  get paused(): boolean {
    return this.#head.isPaused;
  }

  get rate(): number {
    return this.#head.rate;
  }

  setRate(rate: number): void {
    this.#head.rate = rate;
  }

  pause(): void {
    this.#head.isPaused = true;
  }

  resume(): void {
    this.#head.isPaused = false;
  }

  /** While paused, plays one message. Returns false, and does nothing, otherwise. */
  playNext(): boolean {
    if (this.paused) this.#head.step();
    return this.paused;
  }

  /** Ends the playing, and takes its publishers off the graph. */
  stop(): void {
    this.#head.stop();
    for (const outlet of this.#outlets.values()) outlet.close();
    for (const part of this.#clock) part.destroy();
  }

  #timeAt(position: number): bigint {
    return this.#bag.startTime + BigInt(Math.round(Math.min(position, Number.MAX_SAFE_INTEGER) * 1e6));
  }

  /** Returns the topics that are held back. */
  #openOutlets(): BagTopic[] {
    const { remap = {}, allowCommands, clockHz } = this.#options;
    const newNames = new Map(Object.entries(remap).map(([from, to]) => [absolute(from), to]));
    for (const name of newNames.values()) this.#node.resolveTopicName(name);
    const heldBack: BagTopic[] = [];
    for (const topic of this.#bag.topics) {
      if (topic.messageCount === 0 || !isSelected(topic.name, this.#options)) continue;
      try {
        if (topic.format !== "cdr" && topic.format !== "cbor")
          throw new Error(`its format is ${topic.format}`);
        if (!/^\w+(\/\w+){1,2}$/.test(topic.typeName) || !/^\w*$/.test(topic.typeHash))
          throw new Error("its type is not named as in ROS");
        const name = newNames.get(absolute(topic.name)) ?? topic.name;
        const resolved = this.#node.resolveTopicName(name);
        if (
          allowCommands !== true &&
          (isCommand(topic, name, resolved) || isObeyed(this.#node.graph, resolved))
        )
          heldBack.push(topic);
        else if (!(clockHz && resolved === "/clock"))
          this.#outlets.set(topic, new Outlet(this.#node, topic, name));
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
    const head = this.#head;
    const range = {
      startTime: this.#timeAt(startOffsetMs),
      endTime: this.#timeAt(startOffsetMs + durationMs),
    };
    head.rewind(startOffsetMs);
    this.#startClock();
    await this.#confirm();
    for (let isFirst = true; !head.isStopped && (isFirst || loop); isFirst = false) {
      await head.delay(isFirst ? delayMs : Math.max(delayMs, SHORTEST_LAP_MS));
      if (head.isStopped) break;
      if (isFirst)
        for (const message of await this.#latchedBefore(range.startTime)) await this.#publish(message);
      let hasBegun = false;
      for await (const message of this.#bag.messages({ topics: this.topics, ...range, onDamage })) {
        // Only now, as reading the first chunk takes a while.
        if (!hasBegun) head.rewind(startOffsetMs);
        hasBegun = true;
        await head.reach(Number(message.logTime - this.#bag.startTime) / 1e6);
        if (head.isStopped) break;
        await this.#publish(message);
      }
      if (!hasBegun) break;
    }
    await this.#confirm();
  }

  #startClock(): void {
    const { clockHz } = this.#options;
    if (!clockHz) return;
    const publisher = this.#node.createPublisher(Clock, "/clock", QoS.clock);
    const tick = (): boolean => publisher.publish({ clock: new Time(this.time) });
    this.#clock.push(publisher, this.#node.createWallTimer(1000 / clockHz, tick));
    tick();
  }

  async #latchedBefore(time: bigint): Promise<BagMessage[]> {
    const kept = new Map(this.topics.filter(isLatched).map((topic) => [topic, [] as BagMessage[]]));
    const { onDamage } = this.#options;
    for await (const message of this.#bag.messages({
      topics: [...kept.keys()],
      endTime: time - 1n,
      onDamage,
    })) {
      if (this.#head.isStopped) return [];
      const messages = kept.get(message.topic) ?? [];
      // A copy, or each would keep its whole chunk in memory.
      if (messages.push({ ...message, data: message.data.slice() }) > latchedDepth(message.topic))
        messages.shift();
    }
    return [...kept.values()].flat();
  }

  #publish({ topic, data }: BagMessage): Promise<void> | undefined {
    try {
      this.#counts[this.#outlets.get(topic)?.publish(data) ? "published" : "dropped"]++;
    } catch (error) {
      this.#counts.dropped++;
      this.#node.logger.warn(`A message on ${topic.name} is not played: ${messageOf(error)}`, {
        throttleMs: 5000,
      });
    }
    this.#unconfirmedBytes += data.length + 256;
    return this.#unconfirmedBytes >= UNCONFIRMED_BYTES ? this.#confirm() : undefined;
  }

  async #confirm(): Promise<void> {
    this.#unconfirmedBytes = 0;
    await this.#node.flush();
  }
}

/** Publishes a bag's messages at their recorded pace. Topics that command a machine need `allowCommands`. */
export function playBag(node: Node, bag: Bag, options: PlayOptions = {}): Player {
  return new Player(node, bag, options);
}
