/** Something declared. Closing it twice is harmless. */
export interface Handle {
  close(): void;
}

/** A Zenoh timestamp. Stock subscribers drop a sample that is not newer than the last with the same id. */
export interface Stamp {
  /** 16 bytes, least significant first. */
  readonly id: Uint8Array;
  /** Nanoseconds since the Unix epoch. */
  readonly time: bigint;
}

/** Bytes in transit. Neither side may change them once they are handed over. */
export interface Parcel {
  readonly payload: Uint8Array;
  readonly attachment?: Uint8Array | undefined;
  readonly stamp?: Stamp | undefined;
  /** No program of a user's holds the payload, so it may be read later without a copy. */
  readonly isOwned?: boolean;
}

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

export interface Outlet extends Handle {
  /** False when the parcel was dropped, for want of a router or of room. It is never sent later. */
  put(parcel: Parcel): boolean;
}

export interface QueryOptions {
  readonly parameters?: string;
  readonly payload?: Uint8Array;
  readonly attachment?: Uint8Array;
  readonly isOwned?: boolean;
  /** Ask only those that declared themselves complete, as service clients do. Default false. */
  readonly completeOnly?: boolean;
  /** Accept replies on keys that the query does not match. Default false. */
  readonly anyReplyKey?: boolean;
  /** When the router gives up. May be `Infinity`. */
  readonly timeoutMs: number;
}

/** `done`: everyone asked has finished or is gone. `congested`: the query was never sent. */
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
  reply(key: string, parcel: Parcel): void;
  replyError(text: string): void;
  /** Must be called, or the sender waits until its timeout. */
  finish(): void;
}

export type ConnectionState =
  { readonly connected: true } | { readonly connected: false; readonly reason: string };

/**
 * All that Bogie needs from Zenoh. Declarations take effect in the order made and outlive the router;
 * data does not. Listeners must not throw, and are never called from inside the call that caused them.
 */
export interface Transport {
  /** The router's address, for messages. */
  readonly address: string;
  readonly state: ConnectionState;
  onStateChange(listener: (state: ConnectionState) => void): Handle;
  /** Nanoseconds since the Unix epoch, not ahead of the router's clock, which would restamp the sample. */
  stampTime(): bigint;
  declareOutlet(key: string, options?: PutOptions): Outlet;
  subscribe(key: string, onSample: (sample: Sample) => void): Handle;
  /** Closing the handle silences the listener. */
  query(key: string, options: QueryOptions, listener: QueryListener): Handle;
  answer(
    key: string,
    options: { readonly complete: boolean },
    onQuery: (query: IncomingQuery) => void,
  ): Handle;
  declareToken(key: string): Handle;
  /** Reports present tokens, then each change, once. Losing the router withdraws them all. */
  watchTokens(key: string, onChange: (token: string, alive: boolean) => void): Handle;
  /**
   * One round trip. Afterwards the router has handled everything sent before, and all that it had
   * queued for us has arrived. False if there is no router, or it was lost meanwhile.
   */
  flush(): Promise<boolean>;
  /** Lets in what piled up while this process was busy. Default: `flush`. */
  catchUp?(): Promise<unknown>;
  /** Hands over what was sent and withdraws every declaration. */
  close(): Promise<void>;
}

/** A key that Zenoh would refuse, a parcel over the size limit, or an unusable router address. */
export class TransportError extends Error {
  override readonly name: string = "TransportError";
}
