import { RosError } from "../errors.ts";

/** `malformed`: not CBOR. `unsupported`: not plain data. `limit`: too large or deep. `schema`: the schema refused it. */
export type ChannelErrorCode = "malformed" | "unsupported" | "limit" | "schema";

/** A record that cannot be sent or read on a channel. */
export class ChannelError extends RosError {
  override readonly name: string = "ChannelError";
  readonly code: ChannelErrorCode;

  constructor(code: ChannelErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
