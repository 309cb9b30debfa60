import { setTimeout as sleep } from "node:timers/promises";
import type { Node, Publisher } from "@bogie/core";
import {
  CENTRED,
  InputSource,
  type JoystickApi,
  LUCI_QOS,
  type RemoteSource,
  type Stick,
  sourceService,
  zoneOf,
} from "@bogie/luci";
import type { LuciJoystick } from "@bogie/msgs/luci_messages";
import { LuciDriveMode } from "@bogie/msgs/luci_messages_v1_4";
import { Empty } from "@bogie/msgs/std_srvs";
import { declareChoice, ServiceError, toError } from "@bogie/service";
import { declareFlag } from "@bogie/service/node-app";
import { declareApi, declareIsReal } from "./app.ts";

/** 20 Hz. */
export const STICK_PERIOD_MS = 50;
const CALL_TIMEOUT_MS = 1000;
const RETRY_MS = 250;
/** All within the 4 s that a service has to stop. */
const RELEASE_TRIES = 2;

export interface RemoteOptions {
  readonly api: JoystickApi;
  readonly isReal: boolean;
  readonly source: RemoteSource;
  readonly selectSource: boolean;
}

export function declareRemoteOptions(node: Node): RemoteOptions {
  const source = declareChoice(node, "source", ["shared", "auto"], "SharedRemote or AutonomousRemote");
  return {
    api: declareApi(node),
    isReal: declareIsReal(node),
    source: source === "auto" ? InputSource.AutonomousRemote : InputSource.SharedRemote,
    selectSource: declareFlag(
      node,
      "select_source",
      true,
      "Set the source at the start, and remove it on exit",
    ),
  };
}

/** One try at each. They reject if the chair cannot have heard. */
interface SourceSwitch {
  readonly name: string;
  isReady(): boolean;
  turn(verb: "set" | "remove"): Promise<unknown>;
}

function createSwitch(node: Node, { api, source }: RemoteOptions): SourceSwitch {
  if (api.version === "1.4") {
    const modes = node.createPublisher(LuciDriveMode, "luci/drive_mode", LUCI_QOS);
    const remote = source === InputSource.AutonomousRemote ? LuciDriveMode.AUTO : LuciDriveMode.ENGAGED;
    const isReady = () => modes.getSubscriptionCount() > 0;
    return {
      name: modes.name,
      isReady,
      async turn(verb) {
        const isSent = modes.publish({ mode: verb === "set" ? remote : LuciDriveMode.USER });
        if (!isSent || !isReady()) throw new Error(`nobody reads ${modes.name}`);
      },
    };
  }
  const set = node.createClient(Empty, sourceService("set", source));
  const remove = node.createClient(Empty, sourceService("remove", source));
  return {
    name: set.name,
    isReady: () => set.serviceIsReady(),
    turn: (verb) => (verb === "set" ? set : remove).call({}, { timeoutMs: CALL_TIMEOUT_MS }),
  };
}

/**
 * A remote client of the chair. It selects its source once: if the rider takes the chair back, a program must not
 * take it again by itself.
 */
export class RemoteStick {
  readonly #options: RemoteOptions;
  readonly #commands: Publisher<LuciJoystick>;
  readonly #switch: SourceSwitch | undefined;
  readonly #tell: (news: string) => void;
  #state: "wanted" | "calling" | "selected" | "closed";
  /** A call that timed out may still have worked. */
  #mayBeSet = false;
  #call: Promise<unknown> | undefined;

  constructor(node: Node, options: RemoteOptions, tell: (news: string) => void) {
    const topic = options.isReal ? "luci/remote_request" : "luci/remote_joystick";
    this.#options = options;
    this.#commands = node.createPublisher(options.api.Joystick, topic, LUCI_QOS);
    this.#switch = options.selectSource ? createSwitch(node, options) : undefined;
    this.#state = this.#switch ? "wanted" : "selected";
    this.#tell = tell;
    tell(this.#switch ? `Waiting for ${this.#switch.name}` : `Sending on ${this.#commands.name}`);
  }

  /** Selects the source again. */
  select(): void {
    if (this.#switch && this.#state === "selected") this.#state = "wanted";
  }

  /** Call it every 50 ms. Until the source is selected it sends a centred stick. */
  send(stick: Stick): void {
    if (this.#state === "closed") return;
    this.#publish(this.#state === "selected" ? stick : CENTRED);
    // With nobody to read the commands, the source would only leave the rider's stick dead.
    if (this.#state === "wanted" && this.#switch?.isReady() && this.#commands.getSubscriptionCount() > 0)
      this.#call = this.#trySelect(this.#switch);
  }

  /** Stops the chair, and gives it back to its rider. */
  async close(): Promise<void> {
    this.#state = "closed";
    this.#publish(CENTRED);
    await this.#call;
    // A stand-in that has gone took the source with it.
    if (!this.#switch || !this.#mayBeSet || (!this.#options.isReal && !this.#switch.isReady())) return;
    for (let tries = 1; ; tries++) {
      try {
        await this.#switch.turn("remove");
        return;
      } catch (error) {
        const reason = toError(error).message;
        if (tries >= RELEASE_TRIES)
          throw new ServiceError(`the source was not removed, so the rider's stick may be dead: ${reason}`);
        await sleep(RETRY_MS);
      }
    }
  }

  #publish({ forward_back, left_right }: Stick): void {
    const joystick_zone = zoneOf(forward_back, left_right);
    this.#commands.publish({ forward_back, left_right, joystick_zone, input_source: this.#options.source });
  }

  async #trySelect(sourceSwitch: SourceSwitch): Promise<void> {
    this.#state = "calling";
    this.#mayBeSet = true;
    const problem = await sourceSwitch.turn("set").then(
      () => undefined,
      (error) => toError(error).message,
    );
    if (problem) await sleep(RETRY_MS);
    if (this.#state !== "calling") return;
    this.#state = problem ? "wanted" : "selected";
    this.#tell(problem ? `Could not select the source: ${problem}` : `Sending on ${this.#commands.name}`);
  }
}
