// Linux's joystick devices, found through sysfs and read without blocking. No native code is needed.
import { closeSync, constants, openSync, readSync } from "node:fs";
import { dirname, join } from "node:path";
import type { UsbIdentity } from "./address.ts";
import { explainOpenError } from "./open-errors.ts";
import { errorCode, listFolder, readLabel, readText, resolveLinks } from "./system.ts";

export interface Joystick extends UsbIdentity {
  /** Such as /dev/input/js0. */
  readonly path: string;
  /** Differs each time that the device is plugged in. */
  readonly instance: string;
  readonly name: string;
  /** The kernel's codes of its keys and of its axes, ascending. */
  readonly keys: readonly number[];
  readonly axes: readonly number[];
  /** The event device of the pad's motion sensors, if it has any. */
  readonly sensorsPath: string | undefined;
}

const INPUT_PROP_ACCELEROMETER = 6;
const WORD_BITS = /64|s390x/.test(process.arch) ? 64 : 32;
/** Holds a joystick's whole queue, so that one read reaches its current state. */
const READ_BYTES = 8192;

/** The indices of the set bits in a sysfs bitmap, which is hex words of this process's word size, highest first. */
function readBits(path: string): number[] {
  const words = readText(path).match(/[\da-f]+/g) ?? [];
  return words.reverse().flatMap((word, index) => {
    const bits = [...BigInt(`0x${word}`).toString(2)].reverse();
    return bits.flatMap((bit, place) => (bit === "1" ? [index * WORD_BITS + place] : []));
  });
}

const identityOf = (folder: string): UsbIdentity => ({
  vendor: readText(join(folder, "id/vendor")),
  product: readText(join(folder, "id/product")),
  serial: readLabel(join(folder, "uniq")),
});

const isMotionSensor = (folder: string): boolean =>
  readBits(join(folder, "properties")).includes(INPUT_PROP_ACCELEROMETER);

/** The kernel lists a pad's motion sensors as a sibling input device with the same identity. */
function findMotionSensor(pad: string, root: string): string | undefined {
  const identity = JSON.stringify(identityOf(pad));
  const event = listFolder(dirname(pad))
    .map((name) => join(dirname(pad), name))
    .filter((sibling) => isMotionSensor(sibling) && JSON.stringify(identityOf(sibling)) === identity)
    .flatMap(listFolder)
    .find((name) => /^event\d+$/.test(name));
  return event && join(root, "dev/input", event);
}

/** The joysticks that sysfs, under `root`, lists now. */
export function listJoysticks(root = "/"): Joystick[] {
  const inputs = join(root, "sys/class/input");
  return listFolder(inputs)
    .filter((name) => /^js\d+$/.test(name))
    .flatMap((name) => {
      const folder = resolveLinks(join(inputs, name, "device"));
      if (!folder || isMotionSensor(folder)) return [];
      return {
        ...identityOf(folder),
        path: join(root, "dev/input", name),
        instance: folder,
        name: readLabel(join(folder, "name")),
        keys: readBits(join(folder, "capabilities/key")),
        axes: readBits(join(folder, "capabilities/abs")),
        sensorsPath: findMotionSensor(folder, root),
      };
    });
}

/** A device under /dev/input. It is polled: a blocking read would hold a thread, and keep the process from exiting. */
export class InputDevice {
  readonly #fd: number;
  readonly #buffer = new Uint8Array(READ_BYTES);

  constructor(path: string) {
    try {
      this.#fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    } catch (error) {
      throw explainOpenError(path, error);
    }
  }

  /** The queued events, perhaps none. The bytes are valid until the next read. Undefined once the device has gone. */
  read(): Uint8Array | undefined {
    try {
      const length = readSync(this.#fd, this.#buffer);
      return length > 0 ? this.#buffer.subarray(0, length) : undefined;
    } catch (error) {
      return errorCode(error) === "EAGAIN" ? this.#buffer.subarray(0, 0) : undefined;
    }
  }

  close(): void {
    closeSync(this.#fd);
  }
}
