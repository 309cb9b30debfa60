// The interface between Bogie and Zenoh. It has three implementations: zenoh-ts/, native/ and memory/.

/** Closing it undoes a declaration or removes a listener. Closing it twice is harmless. */
export interface Handle {
  close(): void;
}

/** A Zenoh timestamp. Stock subscribers drop a sample that is not newer than the last with the same id. */
export interface Timestamp {
  /** 16 bytes, least significant first. */
  readonly id: Uint8Array;
  /** Nanoseconds since the Unix epoch. */
  readonly time: bigint;
}

/** A sample to publish or to reply with. Once it is passed to the transport, its bytes must not be changed. */
export interface OutgoingSample {
  readonly payload: Uint8Array;
  readonly attachment?: Uint8Array | undefined;
  readonly stamp?: Timestamp | undefined;
  /** True if no user code can still change the payload, so that the transport may read it later without a copy. */
  readonly isOwned?: boolean;
}

/** A received sample. */
export interface Sample {
  readonly key: string;
  readonly payload: Uint8Array;
  readonly attachment: Uint8Array | undefined;
  /** Such as `application/cbor`. `zenoh/bytes` when the sender named none. */
  readonly encoding: string;
}

/** Zenoh's priorities, highest first. */
export type Priority =
  "real_time" | "interactive_high" | "interactive_low" | "data_high" | "data" | "data_low" | "background";

export const PRIORITIES: readonly Priority[] = [
  "real_time",
  "interactive_high",
  "interactive_low",
  "data_high",
  "data",
  "data_low",
  "background",
];

export interface PutOptions {
  /** Default true. */
  readonly reliable?: boolean | undefined;
  /** Whether a congested link waits for room or drops. Default `drop`. */
  readonly congestion?: "drop" | "block" | undefined;
  /** Default `data`. */
  readonly priority?: Priority | undefined;
  /** Skips batching: less delay, less throughput. Default false. */
  readonly express?: boolean | undefined;
  readonly encoding?: string | undefined;
}

/** A Zenoh publisher on one key. */
export interface ZenohPublisher extends Handle {
  /**
   * Returns false if there is no router or the send queue is full. The sample is then dropped, and never sent
   * later.
   */
  put(sample: OutgoingSample): boolean;
}

export interface QueryOptions {
  readonly parameters?: string;
  readonly payload?: Uint8Array;
  readonly attachment?: Uint8Array;
  readonly isOwned?: boolean;
  /** Query only the queryables that declared themselves complete, as service clients do. Default false. */
  readonly completeOnly?: boolean;
  /** Accept replies on keys that the query does not match. Default false. */
  readonly anyReplyKey?: boolean;
  /** When the router gives up. May be `Infinity`. */
  readonly timeoutMs: number;
}

/** `done`: every queryable has finished or is gone. `congested`: the query was never sent. */
export type QueryEnd = "done" | "disconnected" | "congested";

export interface QueryListener {
  onReply(sample: Sample): void;
  /** An error reply. A timeout arrives as one, with the text `Timeout`. */
  onError(text: string): void;
  /** Called once, last, and never before `query` has returned. */
  onEnd(end: QueryEnd): void;
}

export interface IncomingQuery {
  readonly parameters: string;
  readonly payload: Uint8Array | undefined;
  readonly attachment: Uint8Array | undefined;
  reply(key: string, sample: OutgoingSample): void;
  replyError(text: string): void;
  /** Must be called, or the sender waits until its timeout. */
  finish(): void;
}

export type ConnectionState =
  { readonly connected: true } | { readonly connected: false; readonly reason: string };

/**
 * All that Bogie needs from Zenoh. Declarations take effect in the order in which they are made, and are made again
 * after a reconnection. Data sent while there is no router is dropped.
 * Listeners must not throw, and are never called from inside the call that caused them.
 */
export interface Transport {
  /** The router's address, for logs and errors. */
  readonly address: string;
  readonly state: ConnectionState;
  onStateChange(listener: (state: ConnectionState) => void): Handle;
  /**
   * The time for a sample's timestamp, in nanoseconds since the Unix epoch. It is never ahead of the router's clock,
   * because the router replaces timestamps that lie in its future.
   */
  stampTime(): bigint;
  /** Declares a Zenoh publisher. */
  declareOutlet(key: string, options?: PutOptions): ZenohPublisher;
  subscribe(key: string, onSample: (sample: Sample) => void): Handle;
  /** Closing the handle silences the listener. */
  query(key: string, options: QueryOptions, listener: QueryListener): Handle;
  /** Declares a Zenoh queryable. */
  answer(
    key: string,
    options: { readonly complete: boolean },
    onQuery: (query: IncomingQuery) => void,
  ): Handle;
  /** Declares a liveliness token, which others see until it is closed or this session ends. */
  declareToken(key: string): Handle;
  /** Reports the tokens that exist, and then each change once. If the router is lost, all are reported as gone. */
  watchTokens(key: string, onChange: (token: string, alive: boolean) => void): Handle;
  /**
   * Makes a round trip to the router. Afterwards the router has handled everything sent before, and all that it had
   * queued for us has arrived. False if there is no router, or it was lost meanwhile.
   */
  flush(): Promise<boolean>;
  /** Waits until the messages that queued while this process was busy have been delivered. Default: `flush`. */
  catchUp?(): Promise<unknown>;
  /** Sends what is still queued, and undoes every declaration. */
  close(): Promise<void>;
}

/** A key that Zenoh would refuse, a sample over the size limit, or an unusable router address. */
export class TransportError extends Error {
  override readonly name: string = "TransportError";
}
