import * as old from "@bogie/msgs/luci_messages_v1_4";
import { describe, expect, test } from "vitest";
import { joystickApi, ZONE_NAMES } from "./index.ts";

const [v2, v1] = [joystickApi("2.0"), joystickApi("1.4")];
const bytes = (hex) => Uint8Array.from(Buffer.from(hex.replaceAll(" ", ""), "hex"));
const padded = (message) =>
  Uint8Array.from({ length: (message.length + 3) & ~3 }, (_, at) => message[at] ?? 0);

test("1.4's types have the hashes that ROS gives them", () => {
  expect(
    [v1.Joystick, v1.JoystickScaling, old.LuciDriveMode].map(({ name, hash }) => `${name} ${hash}`),
  ).toEqual([
    "luci_messages/msg/LuciJoystick RIHS01_0c90ac9bc08bbf445f911488eb0dd2ca9ffc8c71e244390653d114b86fb62800",
    "luci_messages/msg/LuciJoystickScaling RIHS01_2dd74dc5cd4c95438b7825cdce4acb17e1887782ee99d9ed81d9a8b8e69eaf19",
    "luci_messages/msg/LuciDriveMode RIHS01_a930cd7aff82479e6523bd78ab1b8e8793109aba8fc11312742d2b8c959e1123",
  ]);
});

test("each version writes its own layout", () => {
  const stick = { forward_back: 50, left_right: -20, joystick_zone: 1, input_source: 5 };
  const current = bytes("00010000 32000000 ecffffff 01000000 05000000");
  expect(v2.Joystick.encode(stick)).toEqual(current);
  expect(v2.Joystick.decode(current)).toEqual(stick);
  expect(v1.Joystick.encode(stick)).toEqual(
    bytes("00010000 32000000 ecffffff 0a000000 46726f6e744c65667400"),
  );
});

describe.each(["Joystick", "JoystickScaling"])("%s", (name) => {
  const oldMessages = [...ZONE_NAMES, "FRONT_LEFT", "F", "FL", "n/a", "front right"].flatMap(
    (joystick_zone) => {
      const message = old.LuciJoystick.encode({ forward_back: 50, left_right: -20, joystick_zone });
      return [message, padded(message)];
    },
  );

  test("1.4 is read however its zone is spelt or padded, and only as 1.4", () => {
    for (const message of [...oldMessages, old.LuciJoystick.encode({ forward_back: 50, left_right: -20 })]) {
      expect(v1[name].decode(message)).toMatchObject({ forward_back: 50, left_right: -20, joystick_zone: 1 });
      expect(() => v2[name].decode(message)).toThrow("uses LUCI's 1.4 messages, and this node 2.0");
    }
  });

  test("no zone and source of 2.0 is read as 1.4", () => {
    for (let joystick_zone = 0; joystick_zone <= 8; joystick_zone++) {
      for (let input_source = 0; input_source <= 5; input_source++) {
        const message = v2[name].encode({ forward_back: 1, joystick_zone, input_source });
        expect(v2[name].decode(message)).toMatchObject({ joystick_zone, input_source });
        expect(() => v1[name].decode(message)).toThrow("-p api:=2.0");
      }
    }
  });

  test("bytes that fit neither version are refused by both", () => {
    for (const api of [v1, v2])
      expect(() => api[name].decode(bytes("00010000 32000000 ecffffff"))).toThrow("of either version");
  });
});
