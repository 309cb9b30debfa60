// The parameters and the log lines that every node with a serial device shares.
import type { Node } from "@bogie/core";
import { type ByteLink, type ByteLinkOptions, openByteLink, parseDeviceAddress } from "@bogie/devices";
import { signalReady, UsageError } from "@bogie/service";
import { messageOf } from "@bogie/util/errors";

export const DEVICE_ADDRESS_PARAMETER = {
  default: "/dev/ttyUSB0",
  description: "A path, usb:VENDOR:PRODUCT or tcp://HOST:PORT",
} as const;

export const BAUD_RATE_PARAMETER = {
  default: 115_200,
  type: "integer",
  min: 300,
  max: 4_000_000,
  description: "The serial port's speed, bit/s",
} as const;

/** Throws a `UsageError` that names the parameter, unless `address` is a device's address. */
export function checkDeviceAddress(parameterName: string, address: string): void {
  try {
    parseDeviceAddress(address);
  } catch (error) {
    throw new UsageError(`parameter ${parameterName}: ${messageOf(error)}`);
  }
}

export interface DeviceOptions extends Pick<ByteLinkOptions, "onData" | "onStatus"> {
  /** What the log calls the device, such as "lidar". */
  readonly label: string;
  readonly address: string;
  readonly baudRate: number;
}

/**
 * Opens a device, reopens it whenever it is lost, and logs each change. It signals that the process is ready once
 * the first attempt has succeeded or failed, so its node must have `manualReady`.
 */
export function openDevice(
  node: Node,
  { label, address, baudRate, onData, onStatus }: DeviceOptions,
): ByteLink {
  return openByteLink(address, {
    baudRate,
    onData,
    onStatus(status) {
      if (status.connected) node.logger.info(`The ${label} is open at ${address}`);
      else node.logger.error(`No ${label} at ${address} (${status.reason}). Trying again`);
      signalReady();
      onStatus?.(status);
    },
  });
}
