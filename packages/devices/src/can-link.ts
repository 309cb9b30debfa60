import { parseDeviceAddress } from "./address.ts";
import { openByteLink } from "./byte-link.ts";
import { type LinkStatus, ReconnectingLink } from "./reconnecting.ts";
import { type CanFrame, checkFrame, encodeSlcan, SlcanDecoder } from "./slcan.ts";
import { CanInterface } from "./socketcan.ts";

export interface CanLinkOptions {
  onFrame(frame: CanFrame): void;
  /** Called on every connection, once the adapter is set up, and when the link is lost or its reason changes. */
  onStatus?(status: LinkStatus): void;
}

/** A CAN bus at 500 kbit/s. */
export interface CanLink {
  readonly status: LinkStatus;
  /** Never queues: returns false if the link is down or full. A full link is then reported as lost. */
  send(frame: CanFrame): boolean;
  /** Frames that `send` refused. */
  readonly droppedFrames: number;
  /** Received lines or frames that were not classic data frames with 11-bit identifiers. */
  readonly badLines: number;
  /** Discards what has not been sent, and opens the device again. Only the outcome of that is reported. */
  reopen(): void;
  close(): Promise<void>;
}

/**
 * The first CR ends any half line that a killed process left in the adapter. The commands are: close, 500
 * kbit/s, open.
 */
const SET_UP = new TextEncoder().encode("\rC\rS6\rO\r");

function openSlcan(address: string, options: CanLinkOptions): CanLink {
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
    reopen: () => link.reopen(),
    // The channel is left open: closing it could discard a last braking frame still in the adapter.
    close: () => link.close(),
  };
}

function openSocketCan(name: string, options: CanLinkOptions): CanLink {
  const bus = new CanInterface(name);
  const link = new ReconnectingLink<CanFrame>({
    open: (signal) => bus.open(signal),
    onItem: (frame) => options.onFrame(frame),
    onStatus: (status) => options.onStatus?.(status),
  });
  return {
    get status() {
      return link.status;
    },
    get droppedFrames() {
      return link.droppedWrites;
    },
    get badLines() {
      return bus.skippedFrames;
    },
    send(frame) {
      checkFrame(frame);
      return link.write(frame);
    },
    reopen: () => link.reopen(),
    close: () => link.close().then(() => bus.close()),
  };
}

/** Opens a SocketCAN interface or an slcan adapter in the background, and again whenever it is lost. */
export function openCanLink(address: string, options: CanLinkOptions): CanLink {
  const device = parseDeviceAddress(address);
  return device.kind === "socketcan" ? openSocketCan(device.name, options) : openSlcan(address, options);
}
