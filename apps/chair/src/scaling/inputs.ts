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
import { messageOf } from "@bogie/util/errors";

/** The value of `luci/override_button_data` while the button is down. */
const BUTTON_PRESSED = 0;
const VERSION_CHECK_PERIOD_MS = 1000;

/** Calls `applyEvent` with the steady clock's time, and then publishes whatever output follows from it. */
export type HandleEvent = (applyEvent: (now: number) => unknown) => void;

/** The subscriptions that both modes share. */
export class Inputs {
  readonly #node: Node;
  readonly #scaler: StandIn | Relay;
  readonly #handleEvent: HandleEvent;
  readonly #joystickTopics: string[] = [];

  constructor(node: Node, scaler: StandIn | Relay, version: ApiVersion, handleEvent: HandleEvent) {
    this.#node = node;
    this.#scaler = scaler;
    this.#handleEvent = handleEvent;
    node.createSubscription(
      LuciZoneScaling,
      "luci/scaling",
      (limits, info) => handleEvent((now) => scaler.limits.input(limits, originOf(info), now)),
      LUCI_QOS,
    );
    node.createSubscription(
      Int32,
      "luci/override_button_data",
      ({ data }) => handleEvent((now) => scaler.button(data === BUTTON_PRESSED, now)),
      LUCI_LATCHED_QOS,
    );
    this.#watchForOtherVersions(version);
  }

  /** A message that cannot be decoded is reported in the status, as well as in the log. */
  subscribeToJoystick<T>(
    type: MessageType<T>,
    topic: string,
    onMessage: (message: T, origin: ReturnType<typeof originOf>, now: number) => unknown,
  ): void {
    const decode = (bytes: Uint8Array): T => {
      try {
        return type.decode(bytes);
      } catch (error) {
        this.#scaler.problems.reportIgnored(
          `${topic} is refused: ${messageOf(error)}`,
          this.#node.steadyNowMs(),
        );
        throw error;
      }
    };
    const callback = (message: T, info: MessageInfo): void =>
      this.#handleEvent((now) => onMessage(message, originOf(info), now));
    const subscription = this.#node.createSubscription({ ...type, decode }, topic, callback, LUCI_QOS);
    this.#joystickTopics.push(subscription.name);
  }

  /**
   * Reports a publisher that uses another version of LUCI's messages. On Jazzy its type hash differs, so its messages
   * never arrive, and only the graph shows it.
   */
  #watchForOtherVersions(version: ApiVersion): void {
    const otherApis = API_VERSIONS.filter((other) => other !== version).map(joystickApi);
    this.#node.createWallTimer(VERSION_CHECK_PERIOD_MS, () => {
      for (const name of this.#joystickTopics) {
        for (const { typeHash } of this.#node.graph.getEndpoints({ name, kind: "publisher" })) {
          const peerApi = otherApis.find(
            (api) => api.Joystick.hash === typeHash || api.JoystickScaling.hash === typeHash,
          );
          if (!peerApi) continue;
          const advice = `${name} is refused: ${wrongApiAdvice(peerApi.version, version)}`;
          this.#scaler.problems.report(advice, this.#node.steadyNowMs());
        }
      }
    });
  }
}
