import { connect, type OnReadOpts, type Socket } from "node:net";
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
const BAUD_RATE = 115_200;

/** A paused socket would go on reading into its buffer. Only `onread` leaves the bytes with the kernel. */
function pacedReads(socket: () => Socket, pauseMs: number): OnReadOpts {
  return {
    buffer: new Uint8Array(64 * 1024),
    callback(length, buffer) {
      socket().emit("data", buffer.slice(0, length));
      setTimeout(() => socket().resume(), pauseMs);
      return false;
    },
  };
}

function openTcp(host: string, port: number, signal: AbortSignal, readPauseMs: number): Promise<Device> {
  return new Promise((resolve, reject) => {
    const socket: Socket = connect({
      host,
      port,
      noDelay: true,
      keepAlive: true,
      keepAliveInitialDelay: 1000,
      ...(readPauseMs > 0 && { onread: pacedReads(() => socket, readPauseMs) }),
    });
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

function explain(error: Error): Error {
  if (!/permission denied/i.test(error.message)) return error;
  return new Error(
    `${error.message}: join the device's group (sudo usermod -aG dialout $USER), then log in again`,
  );
}

async function openSerial(path: string, readPauseMs: number): Promise<Device> {
  // Loaded only now, so that Bogie installs and runs where this native package cannot.
  const { SerialPort } = await import("serialport").catch((cause: Error) => {
    throw new Error(
      `a device path needs the optional package serialport, which did not load: ${cause.message}`,
    );
  });
  const port = new SerialPort({ path, baudRate: BAUD_RATE, autoOpen: false });
  if (readPauseMs > 0) {
    const read = port._read.bind(port);
    port._read = (size) => void setTimeout(read, readPauseMs, size);
  }
  await new Promise<void>((resolve, reject) =>
    port.open((error) => (error ? reject(explain(error)) : resolve())),
  );
  const ignore = (): void => {};
  port.on("error", ignore);
  // Unplugged between two reads, a device reads as empty for ever, and serialport would spin on it.
  if (port.port && "poller" in port.port) {
    port.port.poller.once("disconnect", () => port.emit("error", new Error("the device was unplugged")));
  }
  return {
    stream: port,
    abort: () => void (port.isOpen && port.flush(() => port.close(ignore))),
    drain: () => new Promise((done) => port.end(() => port.drain(() => done()))),
  };
}

export function openDevice(address: DeviceAddress, signal: AbortSignal, readPauseMs = 0): Promise<Device> {
  if (address.kind === "tcp") return openTcp(address.host, address.port, signal, readPauseMs);
  return openSerial(address.path, readPauseMs);
}
