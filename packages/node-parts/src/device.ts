import type { Node } from "@bogie/core";
import { type ByteLink, type ByteLinkOptions, openByteLink, parseDeviceAddress } from "@bogie/devices";
import { signalReady } from "@bogie/process/ready";
import { toError, UsageError } from "@bogie/service";
import { declareNumber, declareText } from "@bogie/service/node-app";

export type OpenDevice = (options: Pick<ByteLinkOptions, "onData" | "onStatus">) => ByteLink;

/** Declares a serial device's two parameters, and gives the function that opens it and logs its state. */
export function declareDevice(node: Node, what: string, portName: string, baudName: string): OpenDevice {
  const port = declareText(node, portName, "/dev/ttyUSB0", "A path, usb:VENDOR:PRODUCT or tcp://HOST:PORT");
  const baudRate = declareNumber(node, baudName, 115_200, [300, 4_000_000], "integer");
  try {
    parseDeviceAddress(port);
  } catch (error) {
    throw new UsageError(`parameter ${portName}: ${toError(error).message}`);
  }
  return ({ onData, onStatus }) =>
    openByteLink(port, {
      baudRate,
      onData,
      onStatus(status) {
        if (status.connected) node.logger.info(`The ${what} is open at ${port}`);
        else node.logger.error(`No ${what} at ${port} (${status.reason}). Trying again`);
        signalReady();
        onStatus?.(status);
      },
    });
}
