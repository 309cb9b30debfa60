import type { VNode } from "preact";
import { readGamepad } from "./gamepad.ts";
import type { Hands } from "./hands.ts";

export interface KeySpec {
  readonly key: string;
  /** What is printed on the key. Default: its capital. */
  readonly cap?: string;
  readonly action: string;
  /** The same on a gamepad. */
  readonly pad?: string;
}

/** Shows one control of the layout, and is that control for a finger or a mouse. The key itself serves the keyboard. */
export function KeyButton({
  hands,
  spec,
  isLit,
}: {
  readonly hands: Hands | undefined;
  readonly spec: KeySpec;
  readonly isLit?: boolean;
}): VNode {
  const { key, cap = key.toUpperCase(), action, pad } = spec;
  const release = ({ pointerId }: PointerEvent): void => hands?.release(`pointer ${pointerId}`);
  return (
    <button
      type="button"
      class={`key key-${cap === "+" ? "plus" : key === "-" ? "minus" : key}`}
      tabIndex={-1}
      aria-label={action}
      aria-pressed={Boolean(isLit || hands?.isHeld(key))}
      aria-disabled={!hands?.isDriving}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        if (event.button === 0) hands?.press(`pointer ${event.pointerId}`, key);
      }}
      onPointerUp={release}
      onLostPointerCapture={release}
      onContextMenu={(event) => event.preventDefault()}
    >
      <kbd>{cap}</kbd>
      <span>{action}</span>
      {pad && <small>{pad}</small>}
    </button>
  );
}

function describePad(): string {
  const pad = readGamepad();
  if (!pad) return "For a gamepad, press one of its buttons.";
  return pad.state ? "✔ A gamepad is connected." : "⚠ This gamepad's layout is unknown, so it is not used.";
}

/** `refusal` is why there are no `hands`. */
export function TakeControls({
  hands,
  refusal,
}: {
  readonly hands: Hands | undefined;
  readonly refusal: string;
}): VNode {
  const idle = hands?.reason ? `${hands.reason}.` : "Nothing is sent until you do.";
  return (
    <div class="take">
      <button
        type="button"
        class={hands?.isDriving ? "" : "primary"}
        disabled={!hands}
        onClick={() => (hands?.isDriving ? hands.letGo() : hands?.take())}
      >
        {hands?.isDriving ? "Give up the controls" : "Take the controls"}
      </button>
      <p role="status">{!hands ? `${refusal}.` : hands.isDriving ? "Space lets go of all keys." : idle}</p>
      {hands && <p class="quiet">{describePad()}</p>}
    </div>
  );
}
