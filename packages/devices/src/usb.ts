import { dirname, join } from "node:path";
import type { UsbIdentity } from "./address.ts";
import { listFolder, readLabel, readText, resolveLinks } from "./system.ts";

export interface UsbSerialPort extends UsbIdentity {
  readonly path: string;
}

export const formatUsb = ({ vendor, product, serial }: UsbIdentity): string =>
  `usb:${vendor}:${product}${serial ? `:${serial}` : ""}`;

export const matchesUsb = (wanted: UsbIdentity, found: UsbIdentity): boolean =>
  wanted.vendor === found.vendor &&
  wanted.product === found.product &&
  (wanted.serial === undefined || wanted.serial === found.serial);

/** The nearest USB device above a folder of sysfs. */
function usbDeviceAbove(folder: string): UsbIdentity | undefined {
  if (folder === dirname(folder)) return undefined;
  const vendor = readText(join(folder, "idVendor"));
  if (!vendor) return usbDeviceAbove(dirname(folder));
  return { vendor, product: readText(join(folder, "idProduct")), serial: readLabel(join(folder, "serial")) };
}

/** Linux only. It reads sysfs under `root`, since containers have no udev. */
export function listUsbSerialPorts(root = "/"): UsbSerialPort[] {
  const terminals = join(root, "sys/class/tty");
  return listFolder(terminals)
    .filter((name) => /ACM|USB/.test(name))
    .flatMap((name) => {
      const folder = resolveLinks(join(terminals, name));
      const identity = folder ? usbDeviceAbove(folder) : undefined;
      return identity ? [{ ...identity, path: join(root, "dev", name) }] : [];
    });
}

/** The path of the one port with this identity. Throws, listing the candidates, if there are none or several. */
export function findUsbSerialPort(wanted: UsbIdentity, root = "/"): string {
  const ports = listUsbSerialPorts(root);
  const list = (some: UsbSerialPort[]): string =>
    some.map((port) => `${formatUsb(port)} at ${port.path}`).join(", ");
  const matches = ports.filter((port) => matchesUsb(wanted, port));
  if (matches.length > 1) {
    throw new Error(
      `${matches.length} ports match ${formatUsb(wanted)}: ${list(matches)}. ` +
        "Add the serial number, or give a path under /dev/serial/by-path",
    );
  }
  if (matches[0]) return matches[0].path;
  if (process.platform !== "linux")
    throw new Error("USB identities work on Linux only: give the port's path");
  throw new Error(`${formatUsb(wanted)} is not plugged in${ports.length ? `; found ${list(ports)}` : ""}`);
}
