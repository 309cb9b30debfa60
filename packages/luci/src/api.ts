import type { MessageType } from "@bogie/msgs";
import { LuciJoystick, LuciJoystickScaling } from "@bogie/msgs/luci_messages";
import * as old from "@bogie/msgs/luci_messages_v1_4";
import { InputSource } from "./sources.ts";
import { ZONE_NAMES, zoneOf } from "./zones.ts";

/** The versions of LUCI's messages. Their joystick types share their names, but not their layout. */
export const API_VERSIONS = ["2.0", "1.4"] as const;
export type ApiVersion = (typeof API_VERSIONS)[number];

/**
 * The joystick types as `version` has them on the wire. Their values always have the shape of 2.0, so with 1.4
 * `input_source` is not sent, and reads as ChairPhysical.
 */
export interface JoystickApi {
  readonly version: ApiVersion;
  readonly Joystick: MessageType<LuciJoystick>;
  readonly JoystickScaling: MessageType<LuciJoystickScaling>;
}

/** DDS pads a message to a multiple of four bytes. */
const MAX_PADDING = 3;

function versionOf<T extends LuciJoystick>(
  bytes: Uint8Array,
  current: MessageType<T>,
  currentBytes: number,
  older: MessageType<old.LuciJoystick>,
): ApiVersion | undefined {
  const fitsCurrent = bytes.length === currentBytes;
  // Where 2.0 has its source, 1.4 has the letters of a zone's name.
  const source = fitsCurrent ? current.decode(bytes).input_source : undefined;
  if (Object.values(InputSource).some((known) => known === source)) return "2.0";
  try {
    if (bytes.length - older.encode(older.decode(bytes)).length <= MAX_PADDING) return "1.4";
  } catch {
    // Not 1.4 either.
  }
  return fitsCurrent ? "2.0" : undefined;
}

function onTheWire<T extends LuciJoystick>(
  version: ApiVersion,
  current: MessageType<T>,
  older: MessageType<old.LuciJoystick>,
): MessageType<T> {
  const blank = current.create();
  const currentBytes = current.encode(blank).length;
  const { name, hash, description } = version === "2.0" ? current : older;
  return {
    kind: "message",
    name,
    hash,
    description,
    create: (partial) => current.create(partial),
    encode(value) {
      if (version === "2.0") return current.encode(value);
      const { forward_back, left_right, joystick_zone } = current.create(value);
      return older.encode({ forward_back, left_right, joystick_zone: ZONE_NAMES[joystick_zone] ?? "" });
    },
    decode(bytes) {
      const found = versionOf(bytes, current, currentBytes, older);
      if (!found) throw new Error(`these ${bytes.length} bytes are no ${name} of either version`);
      // Humble has no type hashes that would have kept the versions apart.
      if (found !== version) throw new Error(wrongApiAdvice(found, version));
      if (version === "2.0") return current.decode(bytes);
      // How LUCI spells its zones is unknown, and the axes give the zone anyway.
      const { forward_back, left_right } = older.decode(bytes);
      const joystick_zone = zoneOf(forward_back, left_right);
      return { ...blank, forward_back, left_right, joystick_zone, input_source: InputSource.ChairPhysical };
    },
  };
}

export const wrongApiAdvice = (theirs: ApiVersion, ours: ApiVersion): string =>
  `the peer uses LUCI's ${theirs} messages, and this node ${ours}. Start it with -p api:=${theirs}`;

export function joystickApi(version: ApiVersion): JoystickApi {
  return {
    version,
    Joystick: onTheWire(version, LuciJoystick, old.LuciJoystick),
    JoystickScaling: onTheWire(version, LuciJoystickScaling, old.LuciJoystickScaling),
  };
}
