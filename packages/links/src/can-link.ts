import { type LinkStatus, openByteLink } from "./byte-link.ts";
import { type CanFrame, encodeSlcan, SlcanDecoder } from "./slcan.ts";

export interface CanLinkOptions {
  onFrame(frame: CanFrame): void;
  /** Called on every connection, once the adapter is set up, and when the link is lost or its reason changes. */
  onStatus?(status: LinkStatus): void;
}

/** A CAN bus at 500 kbit/s. */
export interface CanLink {
  readonly status: LinkStatus;
  /** Sends now or never: false if the link is down or full. */
  send(frame: CanFrame): boolean;
  /** Frames that `send` refused. */
  readonly droppedFrames: number;
  /** Received lines that were not frames. */
  readonly badLines: number;
  close(): Promise<void>;
}

/** The first CR ends any half line that a killed process left in the adapter. Then close, 500 kbit/s, open. */
const SET_UP = new TextEncoder().encode("\rC\rS6\rO\r");

/** Opens the slcan adapter at `address` in the background, and sets it up again after every reconnection. */
export function openCanLink(address: string, options: CanLinkOptions): CanLink {
  const decoder = new SlcanDecoder({ onFrame: (frame) => options.onFrame(frame) });
  const link = openByteLink(address, {
    onData: (bytes) => decoder.push(bytes),
    onStatus(status) {
      decoder.reset();
      if (status.connected) link.write(SET_UP);
      options.onStatus?.(status);
    },
  });
  return {
    get status() {
      return link.status;
    },
    get droppedFrames() {
      return link.droppedWrites;
    },
    get badLines() {
      return decoder.badLines;
    },
    send: (frame) => link.write(encodeSlcan(frame)),
    // The channel is left open: closing it could discard a last braking frame still in the adapter.
    close: () => link.close(),
  };
}
