import type { ServiceEvent, ServiceType } from "@bogie/cdr";
import type { Scope } from "@bogie/util/scope";
import type { Attachment } from "@bogie/wire";
import type { NodeBase } from "../base.ts";
import type { QosOptions } from "../qos.ts";
import { Publisher } from "../topics/publisher.ts";
import { checkChoice } from "../util/options.ts";

/**
 * What is published about a service's calls: nothing, who called and when (`metadata`), or also the request and
 * response (`contents`).
 */
export type IntrospectionState = "off" | "metadata" | "contents";

/** The numbers of service_msgs/ServiceEventInfo. */
const EVENT_TYPES = { request_sent: 0, request_received: 1, response_sent: 2, response_received: 3 };

/** Publishes a service's or a client's traffic on `<service>/_service_event`, which `ros2 service echo` reads. */
export class Introspection<Request, Response> {
  readonly #node: NodeBase;
  readonly #type: ServiceType<Request, Response>;
  readonly #topic: string;
  #publisher: Publisher<ServiceEvent<Request, Response>> | undefined;
  #withContents = false;

  constructor(node: NodeBase, scope: Scope, type: ServiceType<Request, Response>, service: string) {
    this.#node = { ...node, scope };
    this.#type = type;
    this.#topic = `${service}/_service_event`;
  }

  configure(state: IntrospectionState, qos: QosOptions): void {
    checkChoice("the introspection state", state, ["off", "metadata", "contents"]);
    this.#withContents = state === "contents";
    if (state !== "off") {
      this.#publisher ??= new Publisher(this.#node, this.#type.Event, this.#topic, qos);
      return;
    }
    this.#publisher?.destroy();
    this.#publisher = undefined;
  }

  /** Publishes one event. It decodes `payload` afresh, because a callback may have modified the decoded message. */
  note(event: keyof typeof EVENT_TYPES, call: Attachment, payload: Uint8Array): void {
    if (!this.#publisher) return;
    const isRequest = event === "request_sent" || event === "request_received";
    try {
      this.#publisher.publish({
        info: {
          event_type: EVENT_TYPES[event],
          stamp: this.#node.clock.now().toMsg(),
          client_gid: call.gid,
          sequence_number: call.sequenceNumber,
        },
        request: this.#withContents && isRequest ? [this.#type.Request.decode(payload)] : [],
        response: this.#withContents && !isRequest ? [this.#type.Response.decode(payload)] : [],
      });
    } catch (error) {
      this.#node.reporter.report("warn", `could not publish on ${this.#topic}`, error);
    }
  }
}
