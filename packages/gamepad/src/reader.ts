import type { Mapping } from "./layouts.ts";
import { AT_REST, type Axis, type Button, flip, type PadState } from "./state.ts";

/** `waiting`: the pad's true state is not known yet. `silent`: a pad that reports without pause has stopped. */
export type PadStatus = "waiting" | "live" | "silent";

// struct js_event: u32 time, s16 value, u8 type, u8 number.
const EVENT_BYTES = 8;
const JS_EVENT_BUTTON = 0x01;
const JS_EVENT_AXIS = 0x02;
const JS_EVENT_INIT = 0x80;
const FULL_SCALE = 32767;

const REPEAT_MS = 50;
/** A moving stick may report at 1 kHz, which would only fill the radio. */
const ANALOG_GAP_MS = 20;
const SILENCE_MS = 250;
/** Two thresholds, so that a trigger held half way does not run through the gears. */
const TRIGGER_DOWN = 0;
const TRIGGER_UP = -0.5;

type Field = Button | Axis;
const TRIGGERS = [
  ["l2_button", "l_stick_analog"],
  ["r2_button", "r_stick_analog"],
] as const;

const isDigital = (field: string): boolean => !field.includes("_stick_");

/** Turns a Linux joystick's events into the states to publish. Times are monotonic milliseconds. */
export class PadReader {
  status: PadStatus = "waiting";
  readonly #mapping: Mapping;
  readonly #continuous: boolean;
  #state = AT_REST;
  /** Controls whose state the kernel has yet to tell, after the opening or after it dropped events. */
  #untold: number;
  #heardAt = Number.NEGATIVE_INFINITY;
  #sentAt = Number.NEGATIVE_INFINITY;
  #repeatAt = Number.NEGATIVE_INFINITY;
  #changeSentAt = Number.NEGATIVE_INFINITY;
  readonly #unsent = new Set<string>();

  /** A `continuous` pad gives a sign of life with every report, and its state is repeated only on one. */
  constructor(mapping: Mapping, { continuous }: { readonly continuous: boolean }) {
    this.#mapping = mapping;
    this.#continuous = continuous;
    this.#untold = this.#controls;
  }

  get #controls(): number {
    return this.#mapping.buttons.length + this.#mapping.axes.length;
  }

  /** Takes whole events, or none. Gives the states to publish now, in order. */
  step(events: Uint8Array, signOfLife: boolean, now: number): PadState[] {
    const states: PadState[] = [];
    if (signOfLife) this.#heardAt = now;
    const view = new DataView(events.buffer, events.byteOffset, events.length);
    for (let at = 0; at + EVENT_BYTES <= events.length; at += EVENT_BYTES) {
      const type = view.getUint8(at + 6);
      const changes = this.#changesOf(
        type & ~JS_EVENT_INIT,
        view.getUint8(at + 7),
        view.getInt16(at + 4, true),
      );
      const fields = Object.keys(changes);
      // A press and its release may come in one read.
      const undoes = fields.some((field) => isDigital(field) && this.#unsent.has(field));
      if (undoes && this.#isKnown) states.push(this.#send(now));
      this.#state = { ...this.#state, ...changes };
      if (type & JS_EVENT_INIT) this.#untold = (this.#untold || this.#controls) - 1;
      // A report carries every control, except that Xbox pads send Home in one of its own.
      else if (fields.length > 0 && !fields.includes("home_button")) this.#heardAt = now;
      if (this.#isKnown) for (const field of fields) this.#unsent.add(field);
    }
    if (!this.#isKnown) return states;
    this.status = this.#continuous && now - this.#heardAt > SILENCE_MS ? "silent" : "live";
    if (this.status === "live" && this.#isDue(now)) states.push(this.#send(now));
    return states;
  }

  /** Until a pad's first report the kernel tells zeros, which look like neutral whatever the operator holds. */
  get #isKnown(): boolean {
    return this.#untold === 0 && Number.isFinite(this.#heardAt);
  }

  #isDue(now: number): boolean {
    if ([...this.#unsent].some(isDigital)) return true;
    if (this.#unsent.size > 0 && now - this.#changeSentAt >= ANALOG_GAP_MS) return true;
    return now >= this.#repeatAt && (!this.#continuous || this.#heardAt > this.#sentAt);
  }

  #send(now: number): PadState {
    if (this.#unsent.size > 0) this.#changeSentAt = now;
    this.#unsent.clear();
    // A repeat keeps the beat through a late poll, without ever catching up in a burst.
    const late = now - this.#repeatAt;
    this.#repeatAt = now + REPEAT_MS - (late >= 0 && late < REPEAT_MS / 2 ? late : 0);
    this.#sentAt = now;
    return this.#state;
  }

  #changesOf(type: number, index: number, raw: number): Partial<Record<Field, number>> {
    const { buttons, axes } = this.#mapping;
    const field =
      type === JS_EVENT_BUTTON ? buttons[index] : type === JS_EVENT_AXIS ? axes[index] : undefined;
    if (!field) return {};
    const scaled = type === JS_EVENT_BUTTON ? Number(raw !== 0) : Math.max(-1, raw / FULL_SCALE);
    const value = field.endsWith("_y") ? flip(scaled) : scaled;
    if (value === this.#state[field]) return {};
    const changes = { [field]: value };
    // Some pads have triggers without buttons, and some have buttons without triggers.
    for (const [button, trigger] of TRIGGERS) {
      if (field === button && !axes.includes(trigger)) changes[trigger] = 2 * value - 1;
      if (field !== trigger || buttons.includes(button)) continue;
      const down = Number(value > (this.#state[button] ? TRIGGER_UP : TRIGGER_DOWN));
      if (down !== this.#state[button]) changes[button] = down;
    }
    return changes;
  }
}
