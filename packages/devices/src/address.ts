/** Vendor and product are four lower-case hex digits each. */
export interface UsbIdentity {
  readonly vendor: string;
  readonly product: string;
  readonly serial?: string;
}

export type DeviceAddress =
  | { readonly kind: "tcp"; readonly host: string; readonly port: number }
  | { readonly kind: "path"; readonly path: string }
  | ({ readonly kind: "usb" } & UsbIdentity)
  | { readonly kind: "socketcan"; readonly name: string };

const TCP = /^tcp:\/\/(?:\[([\da-f:.]+)\]|([\w.-]+)):(\d{1,5})\/?$/i;
const PATH = /^(?:\.{0,2}\/|COM\d+$)/;
const USB = /^usb:([\da-f]{4}):([\da-f]{4})(?::(.+))?$/i;
const SOCKETCAN = /^socketcan:(\w[\w.-]{0,14})$/i;

/** Reads a path, `usb:VENDOR:PRODUCT[:SERIAL]`, `tcp://HOST:PORT` or `socketcan:NAME`, and throws on anything else. */
export function parseDeviceAddress(text: string): DeviceAddress {
  const address = text.trim();
  if (PATH.test(address)) return { kind: "path", path: address };
  const [, vendor, product, serial] = USB.exec(address) ?? [];
  if (vendor && product) {
    return { kind: "usb", vendor: vendor.toLowerCase(), product: product.toLowerCase(), serial };
  }
  const [, interfaceName] = SOCKETCAN.exec(address) ?? [];
  if (interfaceName) return { kind: "socketcan", name: interfaceName };
  const [, ipv6, name, digits] = TCP.exec(address) ?? [];
  const host = ipv6 ?? name;
  const port = Number(digits);
  if (host !== undefined && port >= 1 && port <= 65535) return { kind: "tcp", host, port };
  throw new Error(
    `${JSON.stringify(text)} is not a device address: give a path such as /dev/ttyACM0, ` +
      "a USB identity such as usb:16d0:117e, tcp://HOST:PORT or, for CAN, socketcan:can0",
  );
}
