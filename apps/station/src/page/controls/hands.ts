import type { PadState } from "@bogie/gamepad";
import { readGamepad } from "./gamepad.ts";

/** Sent on the window when the emergency stop is pressed. */
export const STOP_EVENT = "bogie-stop";

const POLL_MS = 20;
/** A little under 50 ms, so that with the polls it comes to a message at least that often. */
const REPEAT_MS = 35;

/** By their place on the keyboard, whatever its language. */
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
const isField = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches("input, select, textarea");
const isAttended = (): boolean => document.hasFocus() && !document.hidden;

export interface Vehicle {
  /** The keys that drive it. */
  readonly keys: readonly string[];
  /** Called on every change, and at 20 Hz or more, while a person is at the controls. */
  send(hands: Hands): void;
  /** Called once when they no longer are. */
  letGo(): void;
}

/**
 * The keyboard, the screen's buttons and a gamepad, while a person is at them. Whatever casts doubt on that ends
 * the input and forgets all that is held. Only a new `take` starts it again.
 */
export class Hands {
  isDriving = false;
  /** Why the controls were last given up. */
  reason: string | undefined;
  pad: PadState | undefined;
  /** A finger on the screen's stick, from -1 to 1, right and up. */
  stick: { readonly x: number; readonly y: number } | undefined;
  readonly #vehicle: Vehicle;
  readonly #onChange: () => void;
  /** By the key or finger that holds it. */
  readonly #held = new Map<string, string>();
  readonly #listeners = new AbortController();
  readonly #timer = setInterval(() => this.#poll(), POLL_MS);
  #padId: string | undefined;
  #sentAt = 0;

  /** `onChange` is told when the controls are taken or given up. */
  constructor(vehicle: Vehicle, onChange: () => void) {
    this.#vehicle = vehicle;
    this.#onChange = onChange;
    const { signal } = this.#listeners;
    const capturing = { signal, capture: true };
    addEventListener("blur", () => this.letGo("The page lost the focus"), { signal });
    addEventListener("pagehide", () => this.letGo("The page was left"), { signal });
    addEventListener(STOP_EVENT, () => this.letGo("The emergency stop was pressed"), { signal });
    document.addEventListener("visibilitychange", () => this.letGo("The page was hidden"), { signal });
    // A menu or a field takes the keyboard, and the release of a key would go unseen.
    addEventListener("contextmenu", (event) => event.defaultPrevented || this.letGo("A menu opened"), {
      signal,
    });
    addEventListener("focusin", ({ target }) => isField(target) && this.releaseAll(), { signal });
    addEventListener("keydown", (event) => this.#onKeyDown(event), capturing);
    addEventListener("keyup", ({ code }) => this.release(code), capturing);
  }

  isHeld(key: string): boolean {
    return [...this.#held.values()].includes(key);
  }

  take(): void {
    if (!isAttended()) return;
    this.isDriving = true;
    this.reason = undefined;
    this.#poll();
    this.#onChange();
  }

  letGo(reason?: string): void {
    if (!this.isDriving) return;
    this.isDriving = false;
    this.reason = reason;
    this.#held.clear();
    [this.pad, this.stick, this.#padId] = [undefined, undefined, undefined];
    this.#vehicle.letGo();
    this.#onChange();
  }

  press(holder: string, key: string): void {
    if (!this.isDriving) return;
    this.#held.set(holder, key);
    this.#send();
  }

  release(holder: string): void {
    if (this.#held.delete(holder)) this.#send();
  }

  releaseAll(): void {
    this.#held.clear();
    this.stick = undefined;
    this.#send();
  }

  destroy(): void {
    this.letGo();
    this.#listeners.abort();
    clearInterval(this.#timer);
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (isField(event.target)) return;
    if (!this.isDriving) {
      if (event.key === "Enter" && event.target === document.body) this.take();
      return;
    }
    const key = keyOf(event);
    // While Meta is down, macOS reports no other key's release.
    const isShortcut = event.metaKey || event.ctrlKey || event.altKey;
    if (isShortcut || key === "space") this.releaseAll();
    if (isShortcut || !(key === "space" || this.#vehicle.keys.includes(key))) return;
    event.preventDefault();
    event.stopPropagation();
    // A repeat may be of a key that was already down when it was forgotten.
    if (!event.repeat && key !== "space") this.press(event.code, key);
  }

  #poll(): void {
    if (!this.isDriving) return;
    const pad = readGamepad();
    if (!isAttended()) this.letGo("The page lost the focus");
    else if (this.#padId !== undefined && pad?.id !== this.#padId) this.letGo("The gamepad was unplugged");
    else {
      const hasChanged = JSON.stringify(pad?.state) !== JSON.stringify(this.pad);
      this.pad = pad?.state;
      this.#padId = pad?.state && pad.id;
      if (hasChanged || performance.now() - this.#sentAt >= REPEAT_MS) this.#send();
    }
  }

  #send(): void {
    if (!this.isDriving) return;
    this.#sentAt = performance.now();
    this.#vehicle.send(this);
  }
}
