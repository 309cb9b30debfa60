import type { Handle, Sample } from "@bogie/transport";
import { Scope } from "@bogie/util/scope";
import { anyHistoryKey, historyParameters } from "@bogie/wire";
import type { ContextBase } from "../base.ts";
import { KEEP_ALL_LIMIT } from "../qos.ts";
import type { SerializedMessage } from "./message-info.ts";

/** Held messages are released after this long without a reply, so that a frozen publisher cannot block the others. */
const REPLY_SILENCE_MS = 5000;
const QUERY_TIMEOUT_MS = 600_000;
/**
 * Over a new link, tokens arrive about 100 ms before the router has routes. A query in that time ends with no
 * reply, just as for an empty history. So a query without replies is repeated after each of these delays.
 */
const RETRY_DELAYS_MS = [200, 800, 3000];

/** Whether a message was just published, or came from a publisher's history. */
export type Origin = "live" | "history";

export interface HistoryListener {
  /** Returns undefined for a sample that is not a ROS message. */
  read(sample: Sample): SerializedMessage | undefined;
  /** Receives each publisher's messages in order, but possibly with duplicates. */
  deliver(message: SerializedMessage, origin: Origin): void;
}

interface HeldMessage {
  readonly message: SerializedMessage;
  readonly origin: Origin;
}

/** Groups messages by publisher, in sequence order. The publisher with the newest message comes last. */
function sortForDelivery(held: readonly HeldMessage[]): HeldMessage[] {
  const byPublisher = new Map<string, HeldMessage[]>();
  for (const entry of held) {
    const messages = byPublisher.get(entry.message.info.publisherGid) ?? [];
    byPublisher.set(entry.message.info.publisherGid, messages);
    messages.push(entry);
  }
  const lastSent = (messages: HeldMessage[]): bigint => messages.at(-1)?.message.info.sourceTimestamp ?? 0n;
  return [...byPublisher.values()]
    .map((messages) =>
      messages.sort((a, b) => Number(a.message.info.sequenceNumber - b.message.info.sequenceNumber)),
    )
    .sort((a, b) => Number(lastSent(a) - lastSent(b)))
    .flat();
}

/**
 * The transient-local part of a subscription. It fetches the history of present and late publishers, and holds live
 * messages back until that has arrived.
 */
export class HistoryReader {
  readonly #context: ContextBase;
  readonly #scope: Scope;
  readonly #depth: number;
  readonly #listener: HistoryListener;
  /** The queries and round trips in progress. Messages are held while there is any. */
  readonly #holds = new Set<Scope>();
  /** The liveliness tokens of the publishers that are present. */
  readonly #tokens = new Set<string>();
  /** The scheduled retries, by token. Calling one sends its query at once. */
  readonly #retries = new Map<string, () => void>();
  #held: HeldMessage[] = [];
  #heldBytes = 0;
  #silenceTimer: Handle | undefined;

  constructor(context: ContextBase, scope: Scope, depth: number, listener: HistoryListener) {
    this.#context = context;
    this.#scope = scope;
    this.#depth = depth;
    this.#listener = listener;
    scope.onClose(() => this.#silenceTimer?.close());
  }

  follow(key: string): void {
    const { transport } = this.#context;
    const allPublishersKey = anyHistoryKey(key);
    let hasQueriedAll = false;
    // The tokens of existing publishers arrive before one round trip ends, and a single query then covers them all.
    // Also querying each one, as stock nodes do, would send its history across the link twice.
    const queryAll = async (): Promise<void> => {
      hasQueriedAll = false;
      const roundTrip = this.#holdMessages();
      if ((await transport.flush()) && !roundTrip.closed) {
        hasQueriedAll = true;
        const present = [...this.#tokens].filter((token) => token.startsWith(`${key}/`));
        this.#query(key, allPublishersKey, (answering) => {
          if (answering < present.length) for (const token of present) this.#retry(key, token, 0);
        });
      }
      roundTrip.close();
    };
    const onToken = (token: string, alive: boolean): void => {
      if (alive) this.#tokens.add(token);
      else this.#tokens.delete(token);
      if (alive && hasQueriedAll) this.#queryPublisher(key, token, 0);
    };
    this.#scope.own(transport.watchTokens(allPublishersKey, onToken));
    this.#scope.own(transport.onStateChange(() => void queryAll()));
    void queryAll();
  }

  accept(message: SerializedMessage, origin: Origin): void {
    // A live message proves that there is a route now. Retry at once, so that it does not overtake the history.
    if (origin === "live" && this.#retries.size > 0) {
      for (const retry of [...this.#retries.values()]) retry();
    }
    this.#held.push({ message, origin });
    this.#heldBytes += message.payload.length;
    const isFull = this.#held.length >= KEEP_ALL_LIMIT.messages || this.#heldBytes >= KEEP_ALL_LIMIT.bytes;
    if (this.#holds.size === 0 || isFull) this.#release();
  }

  /** Holds messages back until the returned scope is closed. */
  #holdMessages(): Scope {
    const hold = new Scope(this.#scope);
    this.#holds.add(hold);
    this.#restartSilenceTimer();
    hold.onClose(() => {
      const wasHolding = this.#holds.delete(hold);
      if (wasHolding && this.#holds.size === 0) this.#release();
    });
    return hold;
  }

  #queryPublisher(key: string, token: string, attempt: number): void {
    this.#query(key, token, (answering) => {
      if (answering === 0) this.#retry(key, token, attempt);
    });
  }

  #retry(key: string, token: string, attempt: number): void {
    const delayMs = RETRY_DELAYS_MS[attempt];
    if (delayMs === undefined || this.#retries.has(token)) return;
    const { time } = this.#context;
    const waiting = new Scope(this.#scope);
    const retry = (): void => {
      waiting.close();
      if (this.#tokens.has(token)) this.#queryPublisher(key, token, attempt + 1);
    };
    this.#retries.set(token, retry);
    waiting.onClose(() => this.#retries.delete(token));
    waiting.own(time.at(time.nowMs() + delayMs, retry));
  }

  /** `onEnd` gets the number of publishers that sent something. */
  #query(key: string, historyKey: string, onEnd: (answering: number) => void): void {
    const query = this.#holdMessages();
    const answering = new Set<string>();
    const options = {
      parameters: historyParameters(this.#depth),
      anyReplyKey: true,
      timeoutMs: QUERY_TIMEOUT_MS,
    };
    const onReply = (sample: Sample): void => {
      const message = sample.key === key ? this.#listener.read(sample) : undefined;
      if (this.#holds.has(query)) this.#restartSilenceTimer();
      if (!message) return;
      answering.add(message.info.publisherGid);
      this.accept(message, "history");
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

  #restartSilenceTimer(): void {
    const { time } = this.#context;
    this.#silenceTimer?.close();
    this.#silenceTimer = time.at(time.nowMs() + REPLY_SILENCE_MS, () => this.#release());
  }

  #release(): void {
    const held = this.#held.length > 1 ? sortForDelivery(this.#held) : this.#held;
    this.#silenceTimer?.close();
    this.#holds.clear();
    this.#held = [];
    this.#heldBytes = 0;
    if (this.#scope.closed) return;
    for (const { message, origin } of held) this.#listener.deliver(message, origin);
  }
}
