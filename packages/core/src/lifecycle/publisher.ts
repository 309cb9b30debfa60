import type { MessageType } from "@bogie/cdr";
import type { NodeBase } from "../base.ts";
import { Publisher, type PublisherOptions } from "../topics/publisher.ts";
import type { LifecycleMachine } from "./machine.ts";

/** Always in the graph, but `publish` drops the message and returns false unless its node is active. */
export class LifecyclePublisher<T> extends Publisher<T> {
  readonly #machine: LifecycleMachine;

  constructor(
    node: NodeBase,
    machine: LifecycleMachine,
    type: MessageType<T>,
    topic: string,
    options: PublisherOptions,
  ) {
    super(node, type, topic, options);
    this.#machine = machine;
  }

  /**
   * Whether `publish` sends. It is also true during `onActivate` and `onDeactivate`, so that they can send a first
   * and a last message.
   */
  get isActivated(): boolean {
    return this.#machine.mayPublish;
  }

  override publishSerialized(payload: Uint8Array): boolean {
    if (this.isActivated) return super.publishSerialized(payload);
    this.node.reporter.report(
      "warn",
      `dropped a message on ${this.name}`,
      `the node is ${this.#machine.state}`,
    );
    return false;
  }
}
