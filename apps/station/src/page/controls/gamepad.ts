import { fromStandardGamepad, type PadState } from "@bogie/gamepad";

export interface BrowserPad {
  /** Tells one pad from another. */
  readonly id: string;
  /** Undefined if the browser does not know the layout. It is never guessed, as a wrong guess could move a wheel. */
  readonly state: PadState | undefined;
}

/**
 * Returns the first pad with a known layout, or else the first pad.
 * A browser reports a pad only after one of its buttons has been pressed.
 */
export function readGamepad(): BrowserPad | undefined {
  // Some browsers offer no pads to a page without TLS.
  const pads = (navigator.getGamepads?.() ?? []).filter((pad) => pad?.connected);
  const pad = pads.find((each) => each?.mapping === "standard") ?? pads[0];
  if (!pad) return undefined;
  return {
    id: `${pad.index} ${pad.id}`,
    state: pad.mapping === "standard" ? fromStandardGamepad(pad) : undefined,
  };
}
