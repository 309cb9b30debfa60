export type DeviceAddress =
  | { readonly kind: "tcp"; readonly host: string; readonly port: number }
  | { readonly kind: "path"; readonly path: string };

const TCP = /^tcp:\/\/(?:\[([\da-f:.]+)\]|([\w.-]+)):(\d{1,5})\/?$/i;
const PATH = /^(?:\.{0,2}\/|COM\d+$)/;

/** Reads `tcp://HOST:PORT` or a device path such as `/dev/ttyACM0`, and throws on anything else. */
export function parseDeviceAddress(text: string): DeviceAddress {
  const address = text.trim();
  if (PATH.test(address)) return { kind: "path", path: address };
  const [, ipv6, name, digits] = TCP.exec(address) ?? [];
  const host = ipv6 ?? name;
  const port = Number(digits);
  if (host !== undefined && port >= 1 && port <= 65535) return { kind: "tcp", host, port };
  throw new Error(
    `${JSON.stringify(text)} is not a device address: give a path such as /dev/ttyACM0, or tcp://HOST:PORT`,
  );
}
