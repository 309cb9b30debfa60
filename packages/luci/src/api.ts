import type { MessageType } from "@bogie/msgs";
import { LuciJoystick, LuciJoystickScaling } from "@bogie/msgs/luci_messages";
import * as v1_4 from "@bogie/msgs/luci_messages_v1_4";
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

/** Which version's layout `bytes` have, if either. `currentBytes` is the fixed size of the 2.0 message. */
function detectVersion<T extends LuciJoystick>(
  bytes: Uint8Array,
  current: MessageType<T>,
  currentBytes: number,
  older: MessageType<v1_4.LuciJoystick>,
): ApiVersion | undefined {
  const fitsCurrent = bytes.length === currentBytes;
  // A 1.4 message can have the same size. But where 2.0 has `input_source`, it has the letters of a zone's name,
  // which are no valid source.
  const source = fitsCurrent ? current.decode(bytes).input_source : undefined;
  if (Object.values(InputSource).some((known) => known === source)) return "2.0";
  try {
    const unreadBytes = bytes.length - older.encode(older.decode(bytes)).length;
    if (unreadBytes <= MAX_PADDING) return "1.4";
  } catch {
    // Not 1.4 either.
  }
  return fitsCurrent ? "2.0" : undefined;
}

/** A message type that has `version`'s hash and layout on the wire, and the shape of 2.0 in the program. */
function createVersionedType<T extends LuciJoystick>(
  version: ApiVersion,
  current: MessageType<T>,
  older: MessageType<v1_4.LuciJoystick>,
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
      const found = detectVersion(bytes, current, currentBytes, older);
      if (!found) throw new Error(`these ${bytes.length} bytes are no ${name} of either version`);
      // Humble has no type hashes, so there the other version's messages do arrive.
      if (found !== version) throw new Error(wrongApiAdvice(found, version));
      if (version === "2.0") return current.decode(bytes);
      // How LUCI spells the names of its zones is not documented, so the zone is worked out from the axes.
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
    Joystick: createVersionedType(version, LuciJoystick, v1_4.LuciJoystick),
    JoystickScaling: createVersionedType(version, LuciJoystickScaling, v1_4.LuciJoystickScaling),
  };
}
