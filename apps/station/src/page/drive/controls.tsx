import type { PadState } from "@bogie/gamepad";
import type { VNode } from "preact";
import { KeyButton, type KeySpec, TakeControls } from "../controls/buttons.tsx";
import { Hands } from "../controls/hands.ts";
import { useOwned, useRedraw } from "../hooks.ts";
import type { Rover } from "../rover.ts";
import { VIEW_ONLY } from "../station.ts";
import { KeyedPad, ROVER_KEYS } from "./pad.ts";

/** `lit` is the field of a gamepad, and its sign, that does the same. */
type Spec = KeySpec & { readonly lit?: readonly [keyof PadState, number] };

const CLUSTERS: Readonly<Record<string, readonly Spec[]>> = {
  Drive: [
    { key: "z", action: "Pivot left", pad: "L1", lit: ["l1_button", 1] },
    { key: "w", action: "Forward", pad: "✕ or A", lit: ["x_button", 1] },
    { key: "c", action: "Pivot right", pad: "R1", lit: ["r1_button", 1] },
    { key: "a", action: "Steer left", pad: "Left stick", lit: ["l_stick_x", -1] },
    { key: "s", action: "Reverse", pad: "○ or B", lit: ["o_button", 1] },
    { key: "d", action: "Steer right", pad: "Left stick", lit: ["l_stick_x", 1] },
  ],
  Settings: [
    { key: "+", action: "Gear up", pad: "R2", lit: ["r2_button", 1] },
    { key: "t", action: "Tank mode", pad: "△ or Y", lit: ["triangle_button", 1] },
    { key: "f", action: "Clear faults", pad: "□ or X", lit: ["square_button", 1] },
    { key: "-", cap: "−", action: "Gear down", pad: "L2", lit: ["l2_button", 1] },
    { key: "x", action: "Straight", pad: "Left stick", lit: ["l_stick_y", 1] },
    { key: "h", action: "Autonomy", pad: "Home", lit: ["home_button", 1] },
  ],
  Aim: [
    { key: "up", cap: "↑", action: "Tilt up", pad: "D-pad", lit: ["d_pad_y", 1] },
    { key: "left", cap: "←", action: "Pan left", pad: "D-pad", lit: ["d_pad_x", -1] },
    { key: "down", cap: "↓", action: "Tilt down", pad: "D-pad", lit: ["d_pad_y", -1] },
    { key: "right", cap: "→", action: "Pan right", pad: "D-pad", lit: ["d_pad_x", 1] },
  ],
};

function openHands(rover: Rover, onChange: () => void): Hands | undefined {
  const { operator } = rover;
  if (!operator) return undefined;
  const pad = new KeyedPad();
  return new Hands(
    {
      keys: ROVER_KEYS,
      send(hands) {
        const { control, armed } = rover.status;
        // The original's control node has no status, and no latch.
        operator.send(
          pad.next(
            hands,
            { isTank: control?.mode === "tank", isArmed: armed || !control },
            performance.now(),
          ),
        );
      },
      letGo: operator.letGo,
    },
    onChange,
  );
}

export function useRoverHands(rover: Rover): Hands | undefined {
  const redraw = useRedraw();
  return useOwned(() => openHands(rover, redraw), [rover]);
}

export function Controls({ hands }: { readonly hands: Hands | undefined }): VNode {
  const isLit = ({ lit }: Spec): boolean => lit !== undefined && (hands?.pad?.[lit[0]] ?? 0) * lit[1] > 0.5;
  return (
    <section class="card controls" aria-label="Controls">
      <TakeControls hands={hands} refusal={VIEW_ONLY} />
      {Object.entries(CLUSTERS).map(([name, specs]) => (
        <div key={name} class={`keys keys-${name.toLowerCase()}`}>
          {specs.map((spec) => (
            <KeyButton key={spec.key} hands={hands} spec={spec} isLit={isLit(spec)} />
          ))}
        </div>
      ))}
    </section>
  );
}
