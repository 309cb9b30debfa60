import type { MessageType } from "@bogie/cdr";
import type { ContextBase } from "../base.ts";
import { Node, toQosOptions } from "../node.ts";
import { NODE_OPTION_NAMES, type NodeOptions, openNode } from "../node-base.ts";
import type { Timer } from "../time/timer.ts";
import type { PublisherOptions } from "../topics/publisher.ts";
import { checkOptionNames } from "../util/options.ts";
import { LifecycleMachine } from "./machine.ts";
import { LifecyclePublisher } from "./publisher.ts";
import type { LifecycleState, Outcome, PrimaryState, TransitionState } from "./table.ts";

/**
 * May be async. Returning `false` or `"failure"` fails the transition; throwing or returning `"error"` leads to
 * `onError`. Anything else is a success, as is having no callback.
 */
export type LifecycleCallback = (node: LifecycleNode, previousState: PrimaryState) => unknown;

export interface LifecycleCallbacks {
  readonly onConfigure?: LifecycleCallback;
  readonly onCleanup?: LifecycleCallback;
  readonly onActivate?: LifecycleCallback;
  readonly onDeactivate?: LifecycleCallback;
  readonly onShutdown?: LifecycleCallback;
  /**
   * Runs after another callback has ended in an error. If it succeeds the node becomes unconfigured, and otherwise
   * finalized.
   */
  readonly onError?: LifecycleCallback;
}

export interface LifecycleNodeOptions extends NodeOptions, LifecycleCallbacks {}

const CALLBACK_NAMES: Readonly<Record<TransitionState, keyof LifecycleCallbacks>> = {
  configuring: "onConfigure",
  cleaningup: "onCleanup",
  activating: "onActivate",
  deactivating: "onDeactivate",
  shuttingdown: "onShutdown",
  errorprocessing: "onError",
};

/**
 * A managed node. Made by `Context.createLifecycleNode`. Each transition method resolves with the primary state
 * that the node reaches, and rejects with a `LifecycleError` if the current state does not allow the transition.
 */
export class LifecycleNode extends Node {
  readonly #callbacks: LifecycleCallbacks;
  readonly #machine: LifecycleMachine;

  constructor(context: ContextBase, name: string, options: LifecycleNodeOptions) {
    checkOptionNames("a lifecycle node", options, [...NODE_OPTION_NAMES, ...Object.values(CALLBACK_NAMES)]);
    const { onConfigure, onCleanup, onActivate, onDeactivate, onShutdown, onError, ...nodeOptions } = options;
    super(openNode(context, name, nodeOptions));
    this.#callbacks = options;
    try {
      this.#machine = new LifecycleMachine(this.base, (state, previous) => this.#run(state, previous));
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  get state(): LifecycleState {
    return this.#machine.state;
  }

  configure(): Promise<LifecycleState> {
    return this.#trigger("configure");
  }

  cleanup(): Promise<LifecycleState> {
    return this.#trigger("cleanup");
  }

  activate(): Promise<LifecycleState> {
    return this.#trigger("activate");
  }

  deactivate(): Promise<LifecycleState> {
    return this.#trigger("deactivate");
  }

  /** Finalizes the node, which stays in the graph until `destroy`. */
  shutdown(): Promise<LifecycleState> {
    return this.#trigger("shutdown");
  }

  /**
   * Creates a publisher that sends only while the node is active. As in rclpy, one from `createPublisher` sends in
   * every state.
   */
  createLifecyclePublisher<T>(
    type: MessageType<T>,
    topic: string,
    options?: number | PublisherOptions,
  ): LifecyclePublisher<T> {
    return new LifecyclePublisher(this.base, this.#machine, type, topic, toQosOptions(options));
  }

  /** A timer on ROS time that calls back only while the node is active. */
  createLifecycleTimer(periodMs: number, callback: () => unknown): Timer {
    return this.createTimer(periodMs, () => (this.state === "active" ? callback() : undefined));
  }

  async #trigger(label: string): Promise<LifecycleState> {
    await this.#machine.trigger(label);
    return this.state;
  }

  async #run(state: TransitionState, previous: PrimaryState): Promise<Outcome> {
    const name = CALLBACK_NAMES[state];
    try {
      const answer = await this.#callbacks[name]?.(this, previous);
      if (answer === false || answer === "failure") return "failure";
      return answer === "error" ? "error" : "success";
    } catch (error) {
      this.base.reporter.reportThrown(name, error);
      return "error";
    }
  }
}
