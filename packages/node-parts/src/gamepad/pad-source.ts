import { InputDevice, listJoysticks } from "@bogie/devices";
import { PadReader, type PadState, type PadStatus } from "@bogie/gamepad";
import { messageOf } from "@bogie/util/errors";
import { type ChosenPad, choosePad, describePad, type PadChoice } from "./choose.ts";

const POLL_MS = 5;
const SEARCH_MS = 250;

export interface PadHandlers {
  onState(state: PadState): void;
  /** Called on every change. `detail` names the pad, or says why there is none. */
  onStatus(status: PadStatus | "absent", detail: string): void;
}

interface OpenPad {
  readonly name: string;
  readonly reader: PadReader;
  readonly events: InputDevice;
  readonly sensors: InputDevice | undefined;
}

function open({ joystick, mapping, sensorsPath }: ChosenPad): OpenPad {
  const events = new InputDevice(joystick.path);
  try {
    return {
      name: `${describePad(joystick)}, ${mapping.layout} layout`,
      reader: new PadReader(mapping, { continuous: sensorsPath !== undefined }),
      events,
      sensors: sensorsPath === undefined ? undefined : new InputDevice(sensorsPath),
    };
  } catch (error) {
    events.close();
    throw error;
  }
}

/** Reads the chosen pad whenever it is there, until the returned function is called. `root` holds /sys and /dev. */
export function watchPad(choice: PadChoice, handlers: PadHandlers, root = "/"): () => void {
  let pad: OpenPad | undefined;
  let timer = setTimeout(search);
  let reported = "";
  /** The other pads that were plugged in when ours was lost. None may take over: someone may be moving an arm with it. */
  let otherPads: string[] = [];
  /** Identifies the open pad, until it is plugged in again. */
  let instance = "";

  function report(status: PadStatus | "absent", detail: string): void {
    if (reported !== status + detail) handlers.onStatus(status, detail);
    reported = status + detail;
  }

  function closePad(): void {
    pad?.events.close();
    pad?.sensors?.close();
    pad = undefined;
  }

  function search(): void {
    try {
      const present = listJoysticks(root);
      const candidates = present.filter((joystick) => !otherPads.includes(joystick.instance));
      if (candidates.length === 0 && present.length > 0) {
        throw new Error("another pad does not take over until it is plugged in again");
      }
      const chosen = choosePad(candidates, choice);
      pad = open(chosen);
      instance = chosen.joystick.instance;
      timer = setTimeout(poll, 0, pad);
    } catch (error) {
      timer = setTimeout(search, SEARCH_MS);
      report("absent", messageOf(error));
    }
  }

  function poll(current: OpenPad): void {
    // The sensors are read first. If they show the pad in range, the events that follow are then at least as new.
    const sensorEvents = current.sensors?.read();
    const events = current.events.read();
    if (!events || (current.sensors && !sensorEvents)) {
      closePad();
      otherPads = listJoysticks(root)
        .map((other) => other.instance)
        .filter((other) => other !== instance);
      timer = setTimeout(search, SEARCH_MS);
      report("absent", "it was unplugged");
      return;
    }
    timer = setTimeout(poll, POLL_MS, current);
    const states = current.reader.step(events, Boolean(sensorEvents?.length), performance.now());
    for (const state of states) handlers.onState(state);
    report(current.reader.status, current.name);
  }

  return () => {
    clearTimeout(timer);
    closePad();
  };
}
