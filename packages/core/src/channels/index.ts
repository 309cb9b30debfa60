// This entry point is separate from core's, so that a program without channels loads no CBOR codec.
export { decodeCbor, encodeCbor } from "./cbor.ts";
export { type ChannelType, defineChannel, type StandardSchema } from "./define.ts";
export { ChannelError, type ChannelErrorCode } from "./errors.ts";
export type { Infer, Schema } from "./schema.ts";
export * as schema from "./schema.ts";
