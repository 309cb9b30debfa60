import type { MessageInfo, Node } from "@bogie/core";
import {
  API_VERSIONS,
  type ApiVersion,
  joystickApi,
  LUCI_LATCHED_QOS,
  LUCI_QOS,
  wrongApiAdvice,
} from "@bogie/luci";
import type { Relay, StandIn } from "@bogie/luci/scaling";
import type { MessageType } from "@bogie/msgs";
import { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import { Int32 } from "@bogie/msgs/std_msgs";
import { originOf } from "@bogie/node-parts/origin";
import { toError } from "@bogie/service";

const BUTTON_PRESSED = 0;
const GRAPH_CHECK_MS = 1000;

/** Runs an event on the monotonic clock, and sends whatever follows from it. */
export type Handle = (event: (now: number) => unknown) => void;

/** The subscriptions that both modes share. */
export class Inputs {
  readonly #node: Node;
  readonly #scaler: StandIn | Relay;
  readonly #handle: Handle;
  readonly #joystickTopics: string[] = [];

  constructor(node: Node, scaler: StandIn | Relay, version: ApiVersion, handle: Handle) {
    this.#node = node;
    this.#scaler = scaler;
    this.#handle = handle;
    node.createSubscription(
      LuciZoneScaling,
      "luci/scaling",
      (limits, info) => handle((now) => scaler.limits.input(limits, originOf(info), now)),
      LUCI_QOS,
    );
    node.createSubscription(
      Int32,
      "luci/override_button_data",
      ({ data }) => handle((now) => scaler.button(data === BUTTON_PRESSED, now)),
      LUCI_LATCHED_QOS,
    );
    this.#watchForOtherVersions(version);
  }

  /** Bytes that are refused show in the status, as well as in the log. */
  joystick<T>(
    type: MessageType<T>,
    topic: string,
    onMessage: (message: T, origin: ReturnType<typeof originOf>, now: number) => unknown,
  ): void {
    const decode = (bytes: Uint8Array): T => {
      try {
        return type.decode(bytes);
      } catch (error) {
        this.#scaler.complaints.add(`${topic} is refused: ${toError(error).message}`, performance.now());
        throw error;
      }
    };
    const callback = (message: T, info: MessageInfo): void =>
      this.#handle((now) => onMessage(message, originOf(info), now));
    this.#joystickTopics.push(
      this.#node.createSubscription({ ...type, decode }, topic, callback, LUCI_QOS).name,
    );
  }

  /** On Jazzy the other version has another hash, so its bytes never arrive: only the graph shows it. */
  #watchForOtherVersions(version: ApiVersion): void {
    const others = API_VERSIONS.filter((other) => other !== version).map(joystickApi);
    this.#node.createWallTimer(GRAPH_CHECK_MS, () => {
      for (const name of this.#joystickTopics) {
        for (const { typeHash } of this.#node.graph.getEndpoints({ name, kind: "publisher" })) {
          const theirs = others.find((api) =>
            [api.Joystick.hash, api.JoystickScaling.hash].includes(typeHash),
          );
          const advice = theirs && `${name} is refused: ${wrongApiAdvice(theirs.version, version)}`;
          if (advice) this.#scaler.complaints.note(advice, performance.now());
        }
      }
    });
  }
}
