import { RosError } from "@bogie/core";

/** The base of the errors that say why there is no transform. */
export class TransformError extends RosError {
  override readonly name: string = "TransformError";
}

/** A frame's name or a transform is malformed, or the buffer has no room for another frame. */
export class InvalidTransformError extends TransformError {
  override readonly name: string = "InvalidTransformError";
}

/** A frame is unknown, or its parents form a loop. */
export class LookupError extends TransformError {
  override readonly name: string = "LookupError";
}

/** Both frames are known, but they are in separate trees. */
export class ConnectivityError extends TransformError {
  override readonly name: string = "ConnectivityError";
}

/** A link has no data at the time asked for, or a transform is older than the buffer keeps. */
export class ExtrapolationError extends TransformError {
  override readonly name: string = "ExtrapolationError";
}

/** Frame names come from peers, so they are shown with their control characters escaped. */
export const quote = (frame: string): string => JSON.stringify(frame);
