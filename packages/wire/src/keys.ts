/** What Humble, which has no type hashes, writes in place of one. */
export const HUMBLE_HASH = "TypeHashNotSupported";

/** `std_msgs/msg/String` becomes `std_msgs::msg::dds_::String_`. */
export function toWireType(typeName: string): string {
  const split = typeName.lastIndexOf("/");
  return `${typeName.slice(0, split).replaceAll("/", "::")}::dds_::${typeName.slice(split + 1)}_`;
}

/** The inverse of `toWireType`. Text of another shape is kept as it is, as in stock nodes. */
export function fromWireType(wireType: string): string {
  const split = wireType.indexOf("::dds_::");
  if (split < 0 || !wireType.endsWith("_")) return wireType;
  return `${wireType.slice(0, split).replaceAll("::", "/")}/${wireType.slice(split + "::dds_::".length, -1)}`;
}

/** The key that carries a topic or a service. `name` is fully qualified. */
export function dataKey(domainId: number, name: string, typeName: string, typeHash: string): string {
  return `${domainId}${name}/${toWireType(typeName)}/${typeHash}`;
}

/** What a CBOR channel has in place of a type hash: its schema, not its type, decides what a reader accepts. */
export const CHANNEL_HASH = "cbor";
export const CHANNEL_ENCODING = "application/cbor";

/** The key that carries a CBOR channel. `name` is fully qualified. */
export function channelKey(domainId: number, name: string): string {
  return `bogie/${domainId}${name}`;
}

/** The key on which a transient-local publisher announces and serves its history. `uhlc` means ordered by timestamp. */
export function historyKey(key: string, publisherId: string): string {
  return `${key}/@adv/pub/${publisherId}/uhlc/_`;
}

/** Matches the history of every transient-local publisher on `key`. */
export function anyHistoryKey(key: string): string {
  return `${key}/@adv/pub/**`;
}

/** The query parameters that ask for the newest `count` samples. */
export function historyParameters(count: number): string {
  return Number.isFinite(count) ? `_max=${count}` : "";
}

/** How many samples a history query asks for. */
export function requestedHistory(parameters: string): number {
  const count = /(?:^|;)_max=(\d+)(?:;|$)/.exec(parameters)?.[1];
  return count === undefined ? Number.POSITIVE_INFINITY : Number(count);
}
