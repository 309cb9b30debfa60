import { parseDeviceAddress } from "./address.ts";
import { type LinkStatus, ReconnectingLink } from "./reconnecting.ts";
import { openSerial } from "./serial.ts";
import { openTcp } from "./tcp.ts";
import { findUsbSerialPort } from "./usb.ts";

export interface ByteLinkOptions {
  onData(bytes: Uint8Array): void;
  /** Called on every connection, and when the link is lost or its reason changes. Reset decoders here. */
  onStatus?(status: LinkStatus): void;
  /** Waits this long between reads, so that a device which sends often wakes the process less. Default 0 ms. */
  readonly readPauseMs?: number;
  /** Default 115,200. */
  readonly baudRate?: number;
}

/** A byte stream to a device that may be absent, unplugged or replugged. */
export interface ByteLink {
  readonly status: LinkStatus;
  /** Writes refused because the link was down or full. */
  readonly droppedWrites: number;
  /** Never queues: returns false if the link is down or full. A full link is emptied and opened again. */
  write(bytes: Uint8Array): boolean;
  /** Discards what has not been sent, and opens the device again. Only the outcome of that is reported. */
  reopen(): void;
  /** Sets or clears the DTR line, where the device has one. */
  setDtr(isSet: boolean): void;
  /** Waits up to 0.5 s for what was written to be sent, then releases the device. */
  close(): Promise<void>;
}

/** Opens `address` in the background and keeps it open until `close()`. Throws only if it is malformed. */
export function openByteLink(address: string, options: ByteLinkOptions): ByteLink {
  const device = parseDeviceAddress(address);
  if (device.kind === "socketcan") throw new Error(`${address} is a CAN interface, not a serial device`);
  const { readPauseMs = 0 } = options;
  return new ReconnectingLink<Uint8Array>({
    async open(signal) {
      if (device.kind === "tcp") return openTcp(device.host, device.port, signal, readPauseMs);
      return openSerial(
        device.kind === "usb" ? findUsbSerialPort(device) : device.path,
        readPauseMs,
        options.baudRate,
      );
    },
    onItem: (bytes) => options.onData(bytes),
    onStatus: (status) => options.onStatus?.(status),
  });
}
