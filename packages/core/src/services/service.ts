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

/** Of all a context's services together. Beyond 1,000 the router forgets the oldest, so new ones need room. */
const MAX_OPEN_REQUESTS = 900;

export interface RequestInfo {
  /** 32 hex digits. `graph.findEndpoint` gives the client's node. */
  readonly clientGid: string;
  readonly sequenceNumber: bigint;
  /** The client's system clock at the call, in nanoseconds since the Unix epoch. */
  readonly sourceTimestamp: bigint;
}

/** Async handlers run side by side. One that throws is logged, and the caller gets an error. */
export type ServiceHandler<Request, Response> = (
  request: Request,
  info: RequestInfo,
) => MessageInput<Response> | PromiseLike<MessageInput<Response>>;

export interface ServiceOptions extends QosOptions {
  /** Default `off`. */
  readonly introspection?: IntrospectionState;
}

export const SERVICE_OPTION_NAMES: readonly string[] = [...QOS_OPTION_NAMES, "introspection"];

export class Service<Request, Response> extends Endpoint<ServiceType<Request, Response>> {
  readonly #handler: ServiceHandler<Request, Response>;
  readonly #introspection: Introspection<Request, Response>;
  readonly #open = new Set<IncomingQuery>();
  /** A handler may destroy its own node, and still gets to answer. */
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

  /** Requests refused because the context was already handling 900. */
  get droppedCount(): number {
    return this.#droppedCount;
  }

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
