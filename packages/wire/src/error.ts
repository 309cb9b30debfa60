/** A token, QoS text or attachment from a peer that does not follow the rmw_zenoh format. */
export class WireError extends Error {
  override readonly name: string = "WireError";
}
