import { connect } from "node:net";
import type { Duplex } from "node:stream";
import type { DeviceAddress } from "./address.ts";

/** An open device. Its stream emits `error`, `end` or `close` when the device goes away. */
export interface Device {
  readonly stream: Duplex;
  /** Releases the device and discards what has not been sent. */
  abort(): void;
  /** Resolves once what was written has left this process. */
  drain(): Promise<void>;
}

const CONNECT_TIMEOUT_MS = 2000;

function openTcp(host: string, port: number, signal: AbortSignal): Promise<Device> {
  return new Promise((resolve, reject) => {
    const socket = connect({ host, port, noDelay: true, keepAlive: true, keepAliveInitialDelay: 1000 });
    const cancel = (): void => void socket.destroy(new Error("closed"));
    const timer = setTimeout(() => socket.destroy(new Error("no answer within 2 s")), CONNECT_TIMEOUT_MS);
    const settle = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", cancel);
    };
    signal.addEventListener("abort", cancel);
    socket.on("error", (error) => {
      settle();
      reject(error);
    });
    socket.once("connect", () => {
      settle();
      resolve({
        stream: socket,
        // After a plain close the kernel would still deliver what it holds, however late.
        abort: () =>
          void (socket.destroyed || socket.writableEnded ? socket.destroy() : socket.resetAndDestroy()),
        drain: () => new Promise((done) => socket.end(done)),
      });
    });
  });
}

export function openDevice(address: DeviceAddress, signal: AbortSignal): Promise<Device> {
  if (address.kind === "tcp") return openTcp(address.host, address.port, signal);
  return Promise.reject(new Error("serial devices are not supported yet"));
}
