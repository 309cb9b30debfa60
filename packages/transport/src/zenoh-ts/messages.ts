// Decodes just enough of the remote-api plugin's messages for a proxy to filter them.
import { ZBytesDeserializer } from "@eclipse-zenoh/zenoh-ts/ext";

const HAS_SEQUENCE_NUMBER = 0x80;
const SAMPLE_CODE = 5;
/** The code and the subscriber's id. */
const SAMPLE_HEADER_BYTES = 5;

/** The requests that begin with an id and a key, by the plugin's message code. */
const KEYED = { 2: "subscribe", 8: "announce", 10: "watch tokens", 18: "query", 20: "list tokens" } as const;
const UNDECLARATIONS = [3, 9, 11];
/** Session info, the time and a ping. */
const HOUSEKEEPING = [12, 13, 25];

export type RouterRequest =
  | { readonly kind: (typeof KEYED)[keyof typeof KEYED]; readonly id: number; readonly key: string }
  | { readonly kind: "undeclare"; readonly id: number }
  /** `other` is all that publishes or answers, and all that cannot be read. */
  | { readonly kind: "housekeeping" | "other" };

const isKeyed = (code: number): code is keyof typeof KEYED => code in KEYED;

/** What a message from a client asks of the router. */
export function readRequest(message: Uint8Array): RouterRequest {
  try {
    const reader = new ZBytesDeserializer(message);
    const header = reader.deserializeNumberUint8();
    if (header & HAS_SEQUENCE_NUMBER) reader.deserializeNumberUint32();
    const code = header & ~HAS_SEQUENCE_NUMBER;
    if (isKeyed(code))
      return { kind: KEYED[code], id: reader.deserializeNumberUint32(), key: reader.deserializeString() };
    if (UNDECLARATIONS.includes(code)) return { kind: "undeclare", id: reader.deserializeNumberUint32() };
    return { kind: HOUSEKEEPING.includes(code) ? "housekeeping" : "other" };
  } catch {
    return { kind: "other" };
  }
}

/** If a message from the router is a sample, the id of the subscriber that it is for. */
export function subscriberOf(message: Uint8Array): number | undefined {
  if (message[0] !== SAMPLE_CODE || message.length < SAMPLE_HEADER_BYTES) return undefined;
  return new ZBytesDeserializer(message.subarray(1)).deserializeNumberUint32();
}
