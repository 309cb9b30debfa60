import type { Mapping } from "./layouts.ts";
import { AT_REST, type Axis, type Button, flip, type PadState } from "./state.ts";

/** `waiting`: the pad's true state is not known yet. `silent`: a pad that normally reports continuously has stopped. */
export type PadStatus = "waiting" | "live" | "silent";

// struct js_event: u32 time, s16 value, u8 type, u8 number.
const EVENT_BYTES = 8;
const VALUE_OFFSET = 4;
const TYPE_OFFSET = 6;
const NUMBER_OFFSET = 7;
const JS_EVENT_BUTTON = 0x01;
const JS_EVENT_AXIS = 0x02;
const JS_EVENT_INIT = 0x80;
const FULL_SCALE = 32767;

const REPEAT_MS = 50;
/** A moving stick may report at 1 kHz, which would flood the radio link. */
const MIN_ANALOG_INTERVAL_MS = 20;
const SILENCE_MS = 250;
/** Hysteresis, so that a trigger held half way does not press its button, and so change gear, again and again. */
const TRIGGER_PRESS_THRESHOLD = 0;
const TRIGGER_RELEASE_THRESHOLD = -0.5;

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
  /**
   * How many initial-state events are still due. The kernel sends one per control on opening, and after an
   * overflow.
   */
  #unknownControls: number;
  #lastReportAt = Number.NEGATIVE_INFINITY;
  #sentAt = Number.NEGATIVE_INFINITY;
  #repeatAt = Number.NEGATIVE_INFINITY;
  #changeSentAt = Number.NEGATIVE_INFINITY;
  readonly #unsentFields = new Set<string>();

  /**
   * A `continuous` pad sends reports even while nothing changes. Its state is repeated only after a new report, so that
   * a pad that is out of range does not keep driving.
   */
  constructor(mapping: Mapping, { continuous }: { readonly continuous: boolean }) {
    this.#mapping = mapping;
    this.#continuous = continuous;
    this.#unknownControls = this.#controlCount;
  }

  get #controlCount(): number {
    return this.#mapping.buttons.length + this.#mapping.axes.length;
  }

  /** `events` holds zero or more whole js_events. Returns the states to publish now, in order. */
  step(events: Uint8Array, signOfLife: boolean, now: number): PadState[] {
    const states: PadState[] = [];
    if (signOfLife) this.#lastReportAt = now;
    const view = new DataView(events.buffer, events.byteOffset, events.length);
    for (let at = 0; at + EVENT_BYTES <= events.length; at += EVENT_BYTES) {
      const type = view.getUint8(at + TYPE_OFFSET);
      const changes = this.#changesOf(
        type & ~JS_EVENT_INIT,
        view.getUint8(at + NUMBER_OFFSET),
        view.getInt16(at + VALUE_OFFSET, true),
      );
      const fields = Object.keys(changes);
      // A press and its release may come in one read. Publish the press before the release overwrites it.
      const overwritesUnsent = fields.some((field) => isDigital(field) && this.#unsentFields.has(field));
      if (overwritesUnsent && this.#isKnown) states.push(this.#send(now));
      this.#state = { ...this.#state, ...changes };
      if (type & JS_EVENT_INIT) {
        // With none due, this event starts a new round of initial states.
        if (this.#unknownControls === 0) this.#unknownControls = this.#controlCount;
        this.#unknownControls--;
      } else if (fields.length > 0 && !fields.includes("home_button")) {
        // A change shows that a full report arrived. Home does not: Xbox pads send it in a report of its own.
        this.#lastReportAt = now;
      }
      if (this.#isKnown) for (const field of fields) this.#unsentFields.add(field);
    }
    if (!this.#isKnown) return states;
    this.status = this.#continuous && now - this.#lastReportAt > SILENCE_MS ? "silent" : "live";
    if (this.status === "live" && this.#isDue(now)) states.push(this.#send(now));
    return states;
  }

  /** Until a pad's first report the kernel gives zeros, which look like neutral whatever the operator holds. */
  get #isKnown(): boolean {
    return this.#unknownControls === 0 && Number.isFinite(this.#lastReportAt);
  }

  #isDue(now: number): boolean {
    if ([...this.#unsentFields].some(isDigital)) return true;
    if (this.#unsentFields.size > 0 && now - this.#changeSentAt >= MIN_ANALOG_INTERVAL_MS) return true;
    return now >= this.#repeatAt && (!this.#continuous || this.#lastReportAt > this.#sentAt);
  }

  #send(now: number): PadState {
    if (this.#unsentFields.size > 0) this.#changeSentAt = now;
    this.#unsentFields.clear();
    // A slightly late poll shortens the next interval, which keeps the rate. A very late one does not, to
    // avoid a burst.
    const lateMs = now - this.#repeatAt;
    const catchUpMs = lateMs >= 0 && lateMs < REPEAT_MS / 2 ? lateMs : 0;
    this.#repeatAt = now + REPEAT_MS - catchUpMs;
    this.#sentAt = now;
    return this.#state;
  }

  #changesOf(type: number, index: number, raw: number): Partial<Record<Field, number>> {
    const { buttons, axes } = this.#mapping;
    let field: Field | undefined;
    if (type === JS_EVENT_BUTTON) field = buttons[index];
    else if (type === JS_EVENT_AXIS) field = axes[index];
    if (!field) return {};
    const scaled = type === JS_EVENT_BUTTON ? Number(raw !== 0) : Math.max(-1, raw / FULL_SCALE);
    const value = field.endsWith("_y") ? flip(scaled) : scaled;
    if (value === this.#state[field]) return {};
    const changes = { [field]: value };
    // Some pads have triggers without buttons, and some have buttons without triggers.
    for (const [button, trigger] of TRIGGERS) {
      if (field === button && !axes.includes(trigger)) changes[trigger] = 2 * value - 1;
      if (field !== trigger || buttons.includes(button)) continue;
      const threshold = this.#state[button] ? TRIGGER_RELEASE_THRESHOLD : TRIGGER_PRESS_THRESHOLD;
      const down = Number(value > threshold);
      if (down !== this.#state[button]) changes[button] = down;
    }
    return changes;
  }
}
