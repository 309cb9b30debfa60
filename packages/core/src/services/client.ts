import type { MessageInput, ServiceType } from "@bogie/cdr";
import type { QueryEnd } from "@bogie/transport";
import { messageOf } from "@bogie/util/errors";
import { encodeAttachment } from "@bogie/wire";
import type { NodeBase } from "../base.ts";
import { Endpoint } from "../endpoint.ts";
import {
  RouterLostError,
  ServerLostError,
  ServiceFailedError,
  ServiceUnavailableError,
  TimeoutError,
} from "../errors.ts";
import { type QosOptions, resolveQos } from "../qos.ts";
import { checkOptionNames } from "../util/options.ts";
import { checkWaitOptions, pending, type WaitOptions } from "../util/pending.ts";
import { Introspection, type IntrospectionState } from "./introspection.ts";
import { SERVICE_OPTION_NAMES, type ServiceOptions } from "./service.ts";

const DEFAULT_TIMEOUT_MS = 30_000;
/** The router's own timeout only frees its memory, so it comes after ours. */
const ROUTER_TIMEOUT_MARGIN_MS = 1000;
const ROUTER_TIMEOUT_TEXT = "Timeout";
const MAX_ERROR_TEXT = 1000;

export class Client<Request, Response> extends Endpoint<ServiceType<Request, Response>> {
  readonly #introspection: Introspection<Request, Response>;
  #sequenceNumber = 0n;

  constructor(node: NodeBase, type: ServiceType<Request, Response>, name: string, options: ServiceOptions) {
    checkOptionNames("a client", options, SERVICE_OPTION_NAMES);
    super(node, "client", type, name, resolveQos(options));
    this.#introspection = new Introspection(node, this.scope, type, this.name);
    this.configureIntrospection(options.introspection ?? "off");
    this.announce();
  }

  serviceIsReady(): boolean {
    return this.peerCount > 0;
  }

  /** Waits, by default without a limit, for a server of this type. Rejects with a `TimeoutError`. */
  waitForService(options: WaitOptions = {}): Promise<void> {
    return this.waitForPeers(1, options);
  }

  configureIntrospection(state: IntrospectionState, qos: QosOptions = {}): void {
    this.#introspection.configure(state, qos);
  }

  /**
   * Sends one request, once, and resolves with the first response. Any number of calls may be open.
   * Rejects with `ServiceUnavailableError`, `ServerLostError`, `RouterLostError`, `ServiceFailedError` or,
   * after `timeoutMs` (default 30 s), `TimeoutError`.
   */
  async call(request: MessageInput<Request>, options: WaitOptions = {}): Promise<Response> {
    checkWaitOptions(options);
    const { timeoutMs = DEFAULT_TIMEOUT_MS, signal } = options;
    const { time, transport } = this.node.context;
    return pending(
      { scope: this.scope, time },
      `a response from ${this.name}`,
      { timeoutMs, signal },
      ({ scope, resolve, reject }) => {
        const payload = this.type.Request.encode(request);
        const call = {
          sequenceNumber: ++this.#sequenceNumber,
          sourceTimestamp: time.systemNs(),
          gid: this.gidBytes,
        };
        const query = {
          payload,
          isOwned: true,
          attachment: encodeAttachment(call),
          completeOnly: true,
          timeoutMs: timeoutMs + ROUTER_TIMEOUT_MARGIN_MS,
        };
        const hadServer = this.serviceIsReady();
        // With several servers, one may fail and another answer, so an error waits for the end.
        let failure: Error | undefined;

        const ask = ([key, ...otherKeys]: readonly string[]): void => {
          if (key === undefined) {
            reject(this.#unanswered("done", hadServer));
            return;
          }
          scope.own(
            transport.query(key, query, {
              onReply: (reply) => {
                try {
                  resolve(this.type.Response.decode(reply.payload));
                  this.#introspection.note("response_received", call, reply.payload);
                } catch (error) {
                  failure = new ServiceFailedError(`${this.name} sent a bad response: ${messageOf(error)}`, {
                    cause: error,
                  });
                }
              },
              onError: (text) => {
                failure =
                  text === ROUTER_TIMEOUT_TEXT
                    ? new TimeoutError(`a router gave up waiting for a response from ${this.name}`)
                    : new ServiceFailedError(
                        `${this.name} failed: ${JSON.stringify(text.slice(0, MAX_ERROR_TEXT))}`,
                      );
              },
              onEnd: (end) => {
                if (failure || end !== "done") reject(failure ?? this.#unanswered(end, hadServer));
                else ask(otherKeys);
              },
            }),
          );
        };
        ask(this.#keysToAsk());
        this.#introspection.note("request_sent", call, payload);
      },
    );
  }

  /** A server that speaks both Jazzy and Humble must not get the request twice, so a known server picks the key. */
  #keysToAsk(): readonly string[] {
    if (this.keys.length === 1) return this.keys;
    const servers = this.node.context.graph.getEndpoints({ name: this.name, kind: "service" });
    const served = this.keys.find((key) =>
      servers.some(({ typeName, typeHash }) => typeName === this.type.name && key.endsWith(`/${typeHash}`)),
    );
    return served ? [served] : this.keys;
  }

  #unanswered(end: QueryEnd, hadServer: boolean): Error {
    const { address, state } = this.node.context.transport;
    if (end !== "done") {
      const reason =
        end === "congested"
          ? "it is not taking what we send"
          : state.connected
            ? "it was lost"
            : state.reason;
      return new RouterLostError(`cannot reach ${this.name} through the router at ${address}: ${reason}`);
    }
    return hadServer
      ? new ServerLostError(`the server of ${this.name} went away, or dropped the request, without answering`)
      : new ServiceUnavailableError(`nobody serves ${this.name} with the type ${this.type.name}`);
  }
}
