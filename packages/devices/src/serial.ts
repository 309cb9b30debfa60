import { writeSync } from "node:fs";
import type { SerialPort } from "serialport";
import { explainOpenError, findLockHolder } from "./open-errors.ts";
import { loadOptional } from "./optional.ts";
import { type Connection, QUEUE_FULL } from "./reconnecting.ts";
import { errorCode } from "./system.ts";

const BAUD_RATE = 115_200;
const UNPLUGGED = "the device was unplugged";
/** The queue's limit on Windows, where a write cannot be tried without queueing it. */
const MAX_WAITING_BYTES = 256;

/** Bypasses serialport's queue, which could deliver the bytes much later. Returns false if they were not all taken. */
function writeNow(port: SerialPort, bytes: Uint8Array): boolean {
  const fd = port.port && "poller" in port.port ? port.port.fd : null;
  if (fd === null) {
    port.write(bytes);
    return port.writableLength <= MAX_WAITING_BYTES;
  }
  try {
    return writeSync(fd, bytes) === bytes.length;
  } catch (error) {
    if (errorCode(error) === "EAGAIN") return false;
    throw errorCode(error) === "EIO" ? new Error(UNPLUGGED) : error;
  }
}

export async function openSerial(
  path: string,
  readPauseMs: number,
  baudRate: number = BAUD_RATE,
): Promise<Connection<Uint8Array>> {
  const { SerialPort } = await loadOptional("serialport", () => import("serialport"));
  // Asked first, because serialport changes a port's settings before it finds the port locked.
  const holder = findLockHolder(path);
  if (holder) throw new Error(`${path} is in use by another process: ${holder}`);
  const port = new SerialPort({ path, baudRate, autoOpen: false });
  if (readPauseMs > 0) {
    // serialport has no option for this, so each of its stream's reads is delayed.
    const read = port._read.bind(port);
    port._read = (size) => {
      setTimeout(read, readPauseMs, size);
    };
  }
  await new Promise<void>((resolve, reject) =>
    port.open((error) => {
      if (error) reject(explainOpenError(path, error));
      else resolve();
    }),
  );
  const ignore = (): void => {};
  port.on("error", ignore);
  let drained = false;
  return {
    start(onBytes, onLost) {
      const unplugged = (): void => onLost(UNPLUGGED);
      port.on("data", onBytes).on("end", unplugged).on("close", unplugged);
      port.on("error", (error) => onLost(error.message));
      // Unplugged between two reads, a device reads as empty for ever, and serialport would spin on it.
      if (port.port && "poller" in port.port) port.port.poller.once("disconnect", unplugged);
    },
    write(bytes) {
      if (!writeNow(port, bytes)) throw new Error(QUEUE_FULL);
    },
    // Errors are ignored, because a pseudo-terminal has no DTR line.
    setDtr: (dtr) => port.set({ dtr }, ignore),
    abort() {
      if (!port.isOpen) return;
      // Drained bytes may still be on their way through the driver, where a flush would discard them.
      if (drained) port.close(ignore);
      else port.flush(() => port.close(ignore));
    },
    async drain() {
      await new Promise((done) => port.end(() => port.drain(done)));
      drained = true;
    },
  };
}
