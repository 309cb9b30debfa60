import type { PadState } from "@bogie/gamepad";
import { readGamepad } from "./gamepad.ts";

/** Dispatched on the window when the emergency stop is pressed. */
export const STOP_EVENT = "bogie-stop";

const POLL_MS = 20;
/** Unchanged input is sent again at the first poll after this long, which keeps messages under 50 ms apart. */
const REPEAT_MS = 35;

/** By `KeyboardEvent.code`, which is the key's physical position and does not depend on the keyboard's language. */
const NAMED_KEYS: Readonly<Record<string, string>> = {
  ArrowLeft: "left",
  ArrowRight: "right",
  ArrowUp: "up",
  ArrowDown: "down",
  Equal: "+",
  NumpadAdd: "+",
  Minus: "-",
  NumpadSubtract: "-",
};

const keyOf = ({ code }: KeyboardEvent): string => NAMED_KEYS[code] ?? code.replace(/^Key/, "").toLowerCase();
const isFormField = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches("input, select, textarea");
const isPageActive = (): boolean => document.hasFocus() && !document.hidden;

/** What `OperatorInput` drives. */
export interface Vehicle {
  /** The keys that drive it. */
  readonly keys: readonly string[];
  /** Called on every change, and at 20 Hz or more, while the operator has the controls. */
  send(input: OperatorInput): void;
  /** Called once when the controls are released. */
  release(): void;
}

/**
 * The page's dead-man logic. It collects input from the keyboard, the on-screen controls and a gamepad, and sends it
 * to a vehicle. Any sign that the operator may have left, such as a loss of focus, releases the controls and forgets
 * every held key. Nothing more is sent until `take` is called again.
 */
export class OperatorInput {
  isDriving = false;
  /** Why the controls were last released. Undefined if the operator asked for it. */
  reason: string | undefined;
  pad: PadState | undefined;
  /** The on-screen stick while it is held. Each axis runs from -1 to 1, with right and up positive. */
  stick: { readonly x: number; readonly y: number } | undefined;
  readonly #vehicle: Vehicle;
  readonly #onChange: () => void;
  /** Maps each source, which is a physical key or a pointer, to the key that it holds. */
  readonly #heldKeys = new Map<string, string>();
  readonly #listeners = new AbortController();
  readonly #pollTimer = setInterval(() => this.#poll(), POLL_MS);
  #padId: string | undefined;
  #sentAt = 0;

  /** `onChange` is called when the controls are taken or released. */
  constructor(vehicle: Vehicle, onChange: () => void) {
    this.#vehicle = vehicle;
    this.#onChange = onChange;
    const { signal } = this.#listeners;
    const capturing = { signal, capture: true };
    addEventListener("blur", () => this.release("The page lost the focus"), { signal });
    addEventListener("pagehide", () => this.release("The page was left"), { signal });
    addEventListener(STOP_EVENT, () => this.release("The emergency stop was pressed"), { signal });
    document.addEventListener("visibilitychange", () => this.release("The page was hidden"), { signal });
    // A menu or a form field takes over the keyboard, so the release of a held key could be missed.
    addEventListener("contextmenu", (event) => this.#onContextMenu(event), { signal });
    addEventListener("focusin", (event) => this.#onFocusIn(event), { signal });
    addEventListener("keydown", (event) => this.#onKeyDown(event), capturing);
    addEventListener("keyup", ({ code }) => this.releaseKey(code), capturing);
  }

  isHeld(key: string): boolean {
    return [...this.#heldKeys.values()].includes(key);
  }

  /** Takes the controls, provided that the page is visible and has the focus. */
  take(): void {
    if (!isPageActive()) return;
    this.isDriving = true;
    this.reason = undefined;
    this.#poll();
    this.#onChange();
  }

  /** Releases the controls. `reason` is shown to the operator. */
  release(reason?: string): void {
    if (!this.isDriving) return;
    this.isDriving = false;
    this.reason = reason;
    this.#heldKeys.clear();
    this.pad = undefined;
    this.stick = undefined;
    this.#padId = undefined;
    this.#vehicle.release();
    this.#onChange();
  }

  pressKey(source: string, key: string): void {
    if (!this.isDriving) return;
    this.#heldKeys.set(source, key);
    this.#send();
  }

  releaseKey(source: string): void {
    if (this.#heldKeys.delete(source)) this.#send();
  }

  /** Releases every key and the on-screen stick, but keeps the controls. */
  releaseAllKeys(): void {
    this.#heldKeys.clear();
    this.stick = undefined;
    this.#send();
  }

  destroy(): void {
    this.release();
    this.#listeners.abort();
    clearInterval(this.#pollTimer);
  }

  #onContextMenu(event: Event): void {
    if (!event.defaultPrevented) this.release("A menu opened");
  }

  #onFocusIn(event: Event): void {
    if (isFormField(event.target)) this.releaseAllKeys();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isFormField(event.target)) return;
    if (!this.isDriving) {
      if (event.key === "Enter" && event.target === document.body) this.take();
      return;
    }
    const isShortcut = event.metaKey || event.ctrlKey || event.altKey;
    if (isShortcut) {
      // While Meta is down, macOS does not report the release of other keys.
      this.releaseAllKeys();
      return;
    }
    const key = keyOf(event);
    if (key !== "space" && !this.#vehicle.keys.includes(key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (key === "space") {
      this.releaseAllKeys();
      return;
    }
    // Ignore auto-repeat, or a key that is still physically down would count again after it was forgotten.
    if (!event.repeat) this.pressKey(event.code, key);
  }

  #poll(): void {
    if (!this.isDriving) return;
    if (!isPageActive()) {
      this.release("The page lost the focus");
      return;
    }
    const pad = readGamepad();
    if (this.#padId !== undefined && pad?.id !== this.#padId) {
      this.release("The gamepad was unplugged");
      return;
    }
    const hasChanged = JSON.stringify(pad?.state) !== JSON.stringify(this.pad);
    this.pad = pad?.state;
    // A pad with an unknown layout gives no input, so it may be unplugged without releasing the controls.
    this.#padId = pad?.state ? pad.id : undefined;
    if (hasChanged || performance.now() - this.#sentAt >= REPEAT_MS) this.#send();
  }

  #send(): void {
    if (!this.isDriving) return;
    this.#sentAt = performance.now();
    this.#vehicle.send(this);
  }
}
