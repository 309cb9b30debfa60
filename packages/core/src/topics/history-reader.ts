import type { Handle, Sample } from "@bogie/transport";
import { Scope } from "@bogie/util/scope";
import { anyHistoryKey, historyParameters } from "@bogie/wire";
import type { ContextBase } from "../base.ts";
import { KEEP_ALL_LIMIT } from "../qos.ts";
import type { Arrival } from "./message-info.ts";

/** A publisher that has frozen must not hold up the others' messages for longer. */
const REPLY_SILENCE_MS = 5000;
const QUERY_TIMEOUT_MS = 600_000;
/** Over a new link, tokens arrive about 100 ms before a router has routes. A query then ends as for an empty history. */
const RETRY_DELAYS_MS = [200, 800, 3000];

export interface HistoryListener {
  /** Undefined for a sample that is no ROS message. */
  read(sample: Sample): Arrival | undefined;
  /** In order for each publisher, but possibly with repeats. */
  deliver(arrival: Arrival, fromHistory: boolean): void;
}

interface Held {
  readonly arrival: Arrival;
  readonly fromHistory: boolean;
}

/** Each publisher's messages by sequence number, and the publisher that spoke last at the end. */
function inOrder(held: readonly Held[]): Held[] {
  const byPublisher = new Map<string, Held[]>();
  for (const entry of held) {
    const messages = byPublisher.get(entry.arrival.info.publisherGid) ?? [];
    byPublisher.set(entry.arrival.info.publisherGid, messages);
    messages.push(entry);
  }
  const lastSent = (messages: Held[]): bigint => messages.at(-1)?.arrival.info.sourceTimestamp ?? 0n;
  return [...byPublisher.values()]
    .map((messages) =>
      messages.sort((a, b) => Number(a.arrival.info.sequenceNumber - b.arrival.info.sequenceNumber)),
    )
    .sort((a, b) => Number(lastSent(a) - lastSent(b)))
    .flat();
}

/** Fetches the history of present and late publishers, and holds live messages back until it is in. */
export class HistoryReader {
  readonly #context: ContextBase;
  readonly #scope: Scope;
  readonly #depth: number;
  readonly #listener: HistoryListener;
  readonly #awaited = new Set<Scope>();
  /** Of the publishers that are present. */
  readonly #tokens = new Set<string>();
  /** By token. Each sends its query now. */
  readonly #retries = new Map<string, () => void>();
  #held: Held[] = [];
  #heldBytes = 0;
  #silence: Handle | undefined;

  constructor(context: ContextBase, scope: Scope, depth: number, listener: HistoryListener) {
    this.#context = context;
    this.#scope = scope;
    this.#depth = depth;
    this.#listener = listener;
    scope.onClose(() => this.#silence?.close());
  }

  follow(key: string): void {
    const { transport } = this.#context;
    const everyone = anyHistoryKey(key);
    let askedEveryone = false;
    // Present publishers' tokens arrive before the round trip ends, and one query then covers them all.
    // Asking each as well, as stock nodes do, would send its history across the link twice.
    const askEveryone = async (): Promise<void> => {
      askedEveryone = false;
      const roundTrip = this.#await();
      if ((await transport.flush()) && !roundTrip.closed) {
        askedEveryone = true;
        const present = [...this.#tokens].filter((token) => token.startsWith(`${key}/`));
        this.#ask(key, everyone, (answering) => {
          if (answering < present.length) for (const token of present) this.#retry(key, token, 0);
        });
      }
      roundTrip.close();
    };
    const onToken = (token: string, alive: boolean): void => {
      if (alive) this.#tokens.add(token);
      else this.#tokens.delete(token);
      if (alive && askedEveryone) this.#askOne(key, token, 0);
    };
    this.#scope.own(transport.watchTokens(everyone, onToken));
    this.#scope.own(transport.onStateChange(() => void askEveryone()));
    void askEveryone();
  }

  accept(arrival: Arrival, fromHistory: boolean): void {
    // A live message shows that there is a route, and must not overtake the history.
    if (!fromHistory && this.#retries.size > 0) for (const retry of [...this.#retries.values()]) retry();
    this.#held.push({ arrival, fromHistory });
    this.#heldBytes += arrival.payload.length;
    const isFull = this.#held.length >= KEEP_ALL_LIMIT.messages || this.#heldBytes >= KEEP_ALL_LIMIT.bytes;
    if (this.#awaited.size === 0 || isFull) this.#release();
  }

  /** Holds messages back until the returned scope is closed. */
  #await(): Scope {
    const awaited = new Scope(this.#scope);
    this.#awaited.add(awaited);
    this.#restartSilence();
    awaited.onClose(() => this.#awaited.delete(awaited) && this.#awaited.size === 0 && this.#release());
    return awaited;
  }

  #askOne(key: string, token: string, attempt: number): void {
    this.#ask(key, token, (answering) => answering === 0 && this.#retry(key, token, attempt));
  }

  #retry(key: string, token: string, attempt: number): void {
    const delayMs = RETRY_DELAYS_MS[attempt];
    if (delayMs === undefined || this.#retries.has(token)) return;
    const { time } = this.#context;
    const waiting = new Scope(this.#scope);
    const retry = (): void => {
      waiting.close();
      if (this.#tokens.has(token)) this.#askOne(key, token, attempt + 1);
    };
    this.#retries.set(token, retry);
    waiting.onClose(() => this.#retries.delete(token));
    waiting.own(time.at(time.nowMs() + delayMs, retry));
  }

  /** `onEnd` gets the number of publishers that sent something. */
  #ask(key: string, historyKey: string, onEnd: (answering: number) => void): void {
    const query = this.#await();
    const answering = new Set<string>();
    const options = {
      parameters: historyParameters(this.#depth),
      anyReplyKey: true,
      timeoutMs: QUERY_TIMEOUT_MS,
    };
    const onReply = (sample: Sample): void => {
      const arrival = sample.key === key ? this.#listener.read(sample) : undefined;
      if (this.#awaited.has(query)) this.#restartSilence();
      if (!arrival) return;
      answering.add(arrival.info.publisherGid);
      this.accept(arrival, true);
    };
    try {
      query.own(
        this.#context.transport.query(historyKey, options, {
          onReply,
          onError: () => {},
          onEnd: () => {
            onEnd(answering.size);
            query.close();
          },
        }),
      );
    } catch (error) {
      query.close();
      this.#context.reporter.report("warn", "could not ask a publisher for its history", error);
    }
  }

  #restartSilence(): void {
    const { time } = this.#context;
    this.#silence?.close();
    this.#silence = time.at(time.nowMs() + REPLY_SILENCE_MS, () => this.#release());
  }

  #release(): void {
    const held = this.#held.length > 1 ? inOrder(this.#held) : this.#held;
    this.#silence?.close();
    this.#awaited.clear();
    this.#held = [];
    this.#heldBytes = 0;
    if (this.#scope.closed) return;
    for (const { arrival, fromHistory } of held) this.#listener.deliver(arrival, fromHistory);
  }
}
