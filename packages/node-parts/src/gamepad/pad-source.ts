import { InputDevice, listJoysticks } from "@bogie/devices";
import { PadReader, type PadState, type PadStatus } from "@bogie/gamepad";
import { toError } from "@bogie/service";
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
  readonly signsOfLife: InputDevice | undefined;
}

function open({ joystick, mapping, signsOfLife }: ChosenPad): OpenPad {
  const events = new InputDevice(joystick.path);
  try {
    return {
      name: `${describePad(joystick)}, ${mapping.layout} layout`,
      reader: new PadReader(mapping, { continuous: signsOfLife !== undefined }),
      events,
      signsOfLife: signsOfLife === undefined ? undefined : new InputDevice(signsOfLife),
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
  /** Pads that were there when ours went. Someone else may be holding one, to move an arm. */
  let bystanders: string[] = [];
  let instance = "";

  function report(status: PadStatus | "absent", detail: string): void {
    if (reported !== status + detail) handlers.onStatus(status, detail);
    reported = status + detail;
  }

  function release(): void {
    pad?.events.close();
    pad?.signsOfLife?.close();
    pad = undefined;
  }

  function search(): void {
    try {
      const present = listJoysticks(root);
      const candidates = present.filter((joystick) => !bystanders.includes(joystick.instance));
      if (candidates.length === 0 && present.length > 0) {
        throw new Error("another pad does not take over until it is plugged in again");
      }
      const chosen = choosePad(candidates, choice);
      pad = open(chosen);
      instance = chosen.joystick.instance;
      timer = setTimeout(poll, 0, pad);
    } catch (error) {
      timer = setTimeout(search, SEARCH_MS);
      report("absent", toError(error).message);
    }
  }

  function poll(current: OpenPad): void {
    // In this order, so that the events are no older than the sign of life.
    const sign = current.signsOfLife?.read();
    const events = current.events.read();
    if (!events || (current.signsOfLife && !sign)) {
      release();
      bystanders = listJoysticks(root).flatMap((other) =>
        other.instance === instance ? [] : other.instance,
      );
      timer = setTimeout(search, SEARCH_MS);
      report("absent", "it was unplugged");
      return;
    }
    timer = setTimeout(poll, POLL_MS, current);
    const states = current.reader.step(events, Boolean(sign?.length), performance.now());
    for (const state of states) handlers.onState(state);
    report(current.reader.status, current.name);
  }

  return () => {
    clearTimeout(timer);
    release();
  };
}
