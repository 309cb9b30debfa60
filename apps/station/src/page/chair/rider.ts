import { FULL_THROW, type JoystickApi, LUCI_QOS, type Stick } from "@bogie/luci";
import { Hands } from "../controls/hands.ts";
import type { Station } from "../station.ts";

const DEADZONE = 0.1;
const KEYS = { ahead: ["w", "up"], back: ["s", "down"], left: ["a", "left"], right: ["d", "right"] };

/** Keys come first, then the screen's stick, then a gamepad's left one. */
function stickOf(hands: Hands): Stick {
  const pressed = (keys: readonly string[]): number => Number(keys.some((key) => hands.isHeld(key)));
  const sources = [
    { x: pressed(KEYS.right) - pressed(KEYS.left), y: pressed(KEYS.ahead) - pressed(KEYS.back) },
    hands.stick,
    hands.pad && { x: hands.pad.l_stick_x, y: hands.pad.l_stick_y },
  ];
  const { x, y } = sources.find((source) => source && Math.hypot(source.x, source.y) > DEADZONE) ?? {
    x: 0,
    y: 0,
  };
  const scale = FULL_THROW / Math.max(1, Math.hypot(x, y));
  return { forward_back: Math.round(y * scale), left_right: Math.round(x * scale) };
}

/** Plays the rider of the simulated chair. A real chair has no such topic, and so cannot be driven from here. */
export function openRider(
  station: Station,
  namespace: string,
  api: JoystickApi,
  onChange: () => void,
): { readonly hands: Hands; destroy(): void } {
  const node = station.createControlNode(namespace);
  const stick = node.createPublisher(api.Joystick, "chair_sim/stick", LUCI_QOS);
  const hands = new Hands(
    {
      keys: Object.values(KEYS).flat(),
      send: (held) => void stick.publish(stickOf(held)),
      // The simulated stick is a real one's stand-in, and springs back.
      letGo: () => void stick.publish({}),
    },
    onChange,
  );
  return {
    hands,
    destroy() {
      hands.destroy();
      node.destroy();
    },
  };
}
