import type { PadState } from "@bogie/gamepad";
import type { VNode } from "preact";
import { KeyButton, type KeySpec, TakeControls } from "../controls/buttons.tsx";
import { OperatorInput } from "../controls/operator-input.ts";
import { useRerender, useResource } from "../hooks.ts";
import type { Rover } from "../rover.ts";
import { VIEW_ONLY } from "../station.ts";
import { KeyboardPad, ROVER_KEYS } from "./keyboard-pad.ts";

interface RoverKeySpec extends KeySpec {
  /** The gamepad field that does the same as the key, and the direction in which it must be pushed. */
  readonly padInput: readonly [field: keyof PadState, sign: number];
}

/** An on-screen key lights up when its gamepad control is pushed further than this. */
const LIT_THRESHOLD = 0.5;

const KEY_GROUPS: Readonly<Record<string, readonly RoverKeySpec[]>> = {
  Drive: [
    { key: "z", action: "Pivot left", pad: "L1", padInput: ["l1_button", 1] },
    { key: "w", action: "Forward", pad: "✕ or A", padInput: ["x_button", 1] },
    { key: "c", action: "Pivot right", pad: "R1", padInput: ["r1_button", 1] },
    { key: "a", action: "Steer left", pad: "Left stick", padInput: ["l_stick_x", -1] },
    { key: "s", action: "Reverse", pad: "○ or B", padInput: ["o_button", 1] },
    { key: "d", action: "Steer right", pad: "Left stick", padInput: ["l_stick_x", 1] },
  ],
  Settings: [
    { key: "+", action: "Gear up", pad: "R2", padInput: ["r2_button", 1] },
    { key: "t", action: "Tank mode", pad: "△ or Y", padInput: ["triangle_button", 1] },
    { key: "f", action: "Clear faults", pad: "□ or X", padInput: ["square_button", 1] },
    { key: "-", label: "−", action: "Gear down", pad: "L2", padInput: ["l2_button", 1] },
    { key: "x", action: "Straight", pad: "Left stick", padInput: ["l_stick_y", 1] },
    { key: "h", action: "Autonomy", pad: "Home", padInput: ["home_button", 1] },
  ],
  Aim: [
    { key: "up", label: "↑", action: "Tilt up", pad: "D-pad", padInput: ["d_pad_y", 1] },
    { key: "left", label: "←", action: "Pan left", pad: "D-pad", padInput: ["d_pad_x", -1] },
    { key: "down", label: "↓", action: "Tilt down", pad: "D-pad", padInput: ["d_pad_y", -1] },
    { key: "right", label: "→", action: "Pan right", pad: "D-pad", padInput: ["d_pad_x", 1] },
  ],
};

function createRoverInput(rover: Rover, onChange: () => void): OperatorInput | undefined {
  const { operator } = rover;
  if (!operator) return undefined;
  const pad = new KeyboardPad();
  return new OperatorInput(
    {
      keys: ROVER_KEYS,
      send(input) {
        const { control, armed } = rover.status;
        const isTank = control?.mode === "tank";
        // The rover's original control node reports no status and needs no arming, so it counts as armed.
        const isArmed = armed || !control;
        operator.send(pad.next(input, { isTank, isArmed }, performance.now()));
      },
      release: operator.letGo,
    },
    onChange,
  );
}

export function useRoverInput(rover: Rover): OperatorInput | undefined {
  const rerender = useRerender();
  return useResource(() => createRoverInput(rover, rerender), [rover]);
}

export function Controls({ input }: { readonly input: OperatorInput | undefined }): VNode {
  const isLit = ({ padInput: [field, sign] }: RoverKeySpec): boolean =>
    (input?.pad?.[field] ?? 0) * sign > LIT_THRESHOLD;
  return (
    <section class="card controls" aria-label="Controls">
      <TakeControls input={input} unavailableReason={VIEW_ONLY} />
      {Object.entries(KEY_GROUPS).map(([name, specs]) => (
        <div key={name} class={`keys keys-${name.toLowerCase()}`}>
          {specs.map((spec) => (
            <KeyButton key={spec.key} input={input} spec={spec} isLit={isLit(spec)} />
          ))}
        </div>
      ))}
    </section>
  );
}
