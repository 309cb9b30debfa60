import type { MessageInput, ServiceType } from "@bogie/cdr";
import type { IncomingQuery } from "@bogie/transport";
import { messageOf } from "@bogie/util/errors";
import { isThenable } from "@bogie/util/reporter";
import { type Attachment, decodeAttachment, encodeAttachment, toHex } from "@bogie/wire";
import type { NodeBase } from "../base.ts";
import { Endpoint } from "../endpoint.ts";
import { QOS_OPTION_NAMES, type QosOptions, resolveQos } from "../qos.ts";
import { checkOptionNames } from "../util/options.ts";
import { Introspection, type IntrospectionState } from "./introspection.ts";

/**
 * The limit for all of a context's services together. It is below 1,000, where the router forgets the oldest query.
 */
const MAX_OPEN_REQUESTS = 900;

export interface RequestInfo {
  /** The client's id, as 32 hex digits. `graph.findEndpoint` gives its node. */
  readonly clientGid: string;
  readonly sequenceNumber: bigint;
  /** The client's system clock at the call, in nanoseconds since the Unix epoch. */
  readonly sourceTimestamp: bigint;
}

/**
 * Answers one request. Async handlers run concurrently. If one throws, that is logged and the caller gets an error.
 */
export type ServiceHandler<Request, Response> = (
  request: Request,
  info: RequestInfo,
) => MessageInput<Response> | PromiseLike<MessageInput<Response>>;

export interface ServiceOptions extends QosOptions {
  /** What is published about each call on `<service>/_service_event`. Default `off`. */
  readonly introspection?: IntrospectionState;
}

export const SERVICE_OPTION_NAMES: readonly string[] = [...QOS_OPTION_NAMES, "introspection"];

/** The server of one service. Made by `Node.createService`. */
export class Service<Request, Response> extends Endpoint<ServiceType<Request, Response>> {
  readonly #handler: ServiceHandler<Request, Response>;
  readonly #introspection: Introspection<Request, Response>;
  readonly #open = new Set<IncomingQuery>();
  /**
   * The request whose handler is running. It stays open if that handler destroys the node, so that it is still
   * answered.
   */
  #handling: IncomingQuery | undefined;
  #droppedCount = 0;

  constructor(
    node: NodeBase,
    type: ServiceType<Request, Response>,
    name: string,
    handler: ServiceHandler<Request, Response>,
    options: ServiceOptions,
  ) {
    checkOptionNames("a service", options, SERVICE_OPTION_NAMES);
    super(node, "service", type, name, resolveQos(options));
    this.#handler = handler;
    this.#introspection = new Introspection(node, this.scope, type, this.name);
    this.configureIntrospection(options.introspection ?? "off");
    this.scope.onClose(() => {
      for (const query of this.#open) if (query !== this.#handling) this.#finish(query);
    });
    for (const key of this.keys) {
      this.scope.own(
        node.context.transport.answer(key, { complete: true }, (query) => void this.#serve(key, query)),
      );
    }
    this.announce();
  }

  /** The number of requests that were refused because the context already had 900 unanswered ones. */
  get droppedCount(): number {
    return this.#droppedCount;
  }

  /** Sets what is published about each call on `<service>/_service_event`, which `ros2 service echo` reads. */
  configureIntrospection(state: IntrospectionState, qos: QosOptions = {}): void {
    this.#introspection.configure(state, qos);
  }

  async #serve(key: string, query: IncomingQuery): Promise<void> {
    const { reporter, context } = this.node;
    this.#open.add(query);
    context.openRequests.add(query);
    let call: Attachment;
    let request: Request;
    try {
      if (context.openRequests.size > MAX_OPEN_REQUESTS) {
        this.#droppedCount++;
        throw new Error(`${MAX_OPEN_REQUESTS} requests are already being handled`);
      }
      const payload = query.payload ?? new Uint8Array();
      call = decodeAttachment(query.attachment);
      request = this.type.Request.decode(payload);
      this.#introspection.note("request_received", call, payload);
    } catch (error) {
      reporter.report("error", `refused a request to ${this.name}`, error);
      this.#finish(query, `the request was refused: ${messageOf(error)}`);
      return;
    }

    try {
      const info = {
        clientGid: toHex(call.gid),
        sequenceNumber: call.sequenceNumber,
        sourceTimestamp: call.sourceTimestamp,
      };
      this.#handling = query;
      const result = this.#handler(request, info);
      this.#handling = undefined;
      const response = isThenable(result) ? await result : result;
      if (!this.#open.has(query)) return;
      const payload = this.type.Response.encode(response);
      query.reply(key, {
        payload,
        isOwned: true,
        attachment: encodeAttachment({ ...call, sourceTimestamp: context.time.systemNs() }),
      });
      this.#finish(query);
      this.#introspection.note("response_sent", call, payload);
    } catch (error) {
      if (this.#open.has(query)) reporter.reportThrown(`the handler of ${this.name}`, error);
      this.#finish(query, `its handler threw: ${messageOf(error)}`);
    }
  }

  #finish(query: IncomingQuery, error?: string): void {
    if (!this.#open.delete(query)) return;
    this.node.context.openRequests.delete(query);
    if (error !== undefined) query.replyError(error);
    query.finish();
  }
}
