import type { VNode } from "preact";
import { readGamepad } from "./gamepad.ts";
import type { OperatorInput } from "./operator-input.ts";

export interface KeySpec {
  readonly key: string;
  /** What is printed on the key. Default: `key` in upper case. */
  readonly label?: string;
  readonly action: string;
  /** The gamepad control that does the same. */
  readonly pad?: string;
}

const PRIMARY_BUTTON = 0;
/** The keys whose names cannot be part of a CSS class. */
const CSS_NAMES: Readonly<Record<string, string>> = { "+": "plus", "-": "minus" };

interface KeyButtonProps {
  readonly input: OperatorInput | undefined;
  readonly spec: KeySpec;
  /** Shows the key as pressed although it is not, because the matching gamepad control is. */
  readonly isLit?: boolean;
}

/** An on-screen key, for touch or the mouse. It is not in the tab order, as a keyboard has the real key. */
export function KeyButton({ input, spec, isLit }: KeyButtonProps): VNode {
  const { key, label = key.toUpperCase(), action, pad } = spec;
  const release = ({ pointerId }: PointerEvent): void => input?.releaseKey(`pointer ${pointerId}`);
  return (
    <button
      type="button"
      class={`key key-${CSS_NAMES[key] ?? key}`}
      tabIndex={-1}
      aria-label={action}
      aria-pressed={Boolean(isLit || input?.isHeld(key))}
      aria-disabled={!input?.isDriving}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        if (event.button === PRIMARY_BUTTON) input?.pressKey(`pointer ${event.pointerId}`, key);
      }}
      onPointerUp={release}
      onLostPointerCapture={release}
      onContextMenu={(event) => event.preventDefault()}
    >
      <kbd>{label}</kbd>
      <span>{action}</span>
      {pad && <small>{pad}</small>}
    </button>
  );
}

function describeGamepad(): string {
  const pad = readGamepad();
  if (!pad) return "For a gamepad, press one of its buttons.";
  return pad.state ? "✔ A gamepad is connected." : "⚠ This gamepad's layout is unknown, so it is not used.";
}

interface TakeControlsProps {
  /** Undefined if this page cannot drive. */
  readonly input: OperatorInput | undefined;
  /** Why this page cannot drive. Shown only if there is no `input`. */
  readonly unavailableReason: string;
}

function statusText({ input, unavailableReason }: TakeControlsProps): string {
  if (!input) return `${unavailableReason}.`;
  if (input.isDriving) return "Space releases all keys.";
  return input.reason ? `${input.reason}.` : "Nothing is sent until you do.";
}

export function TakeControls(props: TakeControlsProps): VNode {
  const { input } = props;
  const toggle = (): void => {
    if (input?.isDriving) input.release();
    else input?.take();
  };
  return (
    <div class="take-controls">
      <button type="button" class={input?.isDriving ? "" : "primary"} disabled={!input} onClick={toggle}>
        {input?.isDriving ? "Give up the controls" : "Take the controls"}
      </button>
      <p role="status">{statusText(props)}</p>
      {input && <p class="muted">{describeGamepad()}</p>}
    </div>
  );
}
