import { fromStandardGamepad, type PadState } from "@bogie/gamepad";

export interface BrowserPad {
  /** Tells one pad from another. */
  readonly id: string;
  /** Undefined for a layout that the browser does not know. None is guessed, as a wrong one could move a wheel. */
  readonly state: PadState | undefined;
}

/** The first pad with a known layout, else any. A browser shows a pad only after one of its buttons was pressed. */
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
