import { FULL_DEFLECTION, type JoystickApi, LUCI_QOS, type Stick } from "@bogie/luci";
import { OperatorInput } from "../controls/operator-input.ts";
import type { Station } from "../station.ts";

const DEADZONE = 0.1;
const KEYS = { ahead: ["w", "up"], back: ["s", "down"], left: ["a", "left"], right: ["d", "right"] };

/** Uses the first source that is outside the deadzone: the keys, the on-screen stick, or a gamepad's left stick. */
function stickOf(input: OperatorInput): Stick {
  const pressed = (keys: readonly string[]): number => Number(keys.some((key) => input.isHeld(key)));
  const sources = [
    { x: pressed(KEYS.right) - pressed(KEYS.left), y: pressed(KEYS.ahead) - pressed(KEYS.back) },
    input.stick,
    input.pad && { x: input.pad.l_stick_x, y: input.pad.l_stick_y },
  ];
  const active = sources.find((source) => source && Math.hypot(source.x, source.y) > DEADZONE);
  const { x, y } = active ?? { x: 0, y: 0 };
  const scale = FULL_DEFLECTION / Math.max(1, Math.hypot(x, y));
  return { forward_back: Math.round(y * scale), left_right: Math.round(x * scale) };
}

/** Moves the simulated chair's own joystick. A real chair has no such topic, so it cannot be driven from here. */
export function createSimulatedJoystick(
  station: Station,
  namespace: string,
  api: JoystickApi,
  onChange: () => void,
): { readonly input: OperatorInput; destroy(): void } {
  const node = station.createControlNode(namespace);
  const stick = node.createPublisher(api.Joystick, "chair_sim/stick", LUCI_QOS);
  const input = new OperatorInput(
    {
      keys: Object.values(KEYS).flat(),
      send: (held) => void stick.publish(stickOf(held)),
      // Like a real joystick, the simulated one returns to the centre when it is released.
      release: () => void stick.publish({}),
    },
    onChange,
  );
  return {
    input,
    destroy() {
      input.destroy();
      node.destroy();
    },
  };
}
