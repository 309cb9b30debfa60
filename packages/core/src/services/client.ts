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
import { checkWaitOptions, startWait, type WaitOptions } from "../util/wait.ts";
import { Introspection, type IntrospectionState } from "./introspection.ts";
import { SERVICE_OPTION_NAMES, type ServiceOptions } from "./service.ts";

const DEFAULT_TIMEOUT_MS = 30_000;
/** The router's timeout for a query is this much later than the call's, because it only has to free memory. */
const ROUTER_TIMEOUT_MARGIN_MS = 1000;
const ROUTER_TIMEOUT_TEXT = "Timeout";
const MAX_ERROR_TEXT = 1000;

/** Calls one service. Made by `Node.createClient`. */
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

  /** Whether a server with this name and type is on the graph. */
  serviceIsReady(): boolean {
    return this.peerCount > 0;
  }

  /** Waits, by default without a limit, for a server of this type. Rejects with a `TimeoutError`. */
  waitForService(options: WaitOptions = {}): Promise<void> {
    return this.waitForPeers(1, options);
  }

  /** Sets what is published about each call on `<service>/_service_event`, which `ros2 service echo` reads. */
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
    return startWait(
      { scope: this.scope, time },
      `a response from ${this.name}`,
      { timeoutMs, signal },
      ({ scope, resolve, reject }) => {
        const payload = this.type.Request.encode(request);
        this.#sequenceNumber++;
        const call = {
          sequenceNumber: this.#sequenceNumber,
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
        // With several servers, one may fail and another answer. So a failure is reported only when the query ends.
        let failure: Error | undefined;

        // Tries the keys in turn, moving on only when no server answered on one.
        const ask = ([key, ...otherKeys]: readonly string[]): void => {
          if (key === undefined) {
            reject(this.#noResponseError("done", hadServer));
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
                if (failure) reject(failure);
                else if (end !== "done") reject(this.#noResponseError(end, hadServer));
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

  /**
   * A server that serves both Jazzy and Humble must not get the request twice. So if a server is known, use only
   * its key.
   */
  #keysToAsk(): readonly string[] {
    if (this.keys.length === 1) return this.keys;
    const servers = this.node.context.graph.getEndpoints({ name: this.name, kind: "service" });
    const served = this.keys.find((key) =>
      servers.some(({ typeName, typeHash }) => typeName === this.type.name && key.endsWith(`/${typeHash}`)),
    );
    return served ? [served] : this.keys;
  }

  #noResponseError(end: QueryEnd, hadServer: boolean): Error {
    const { address, state } = this.node.context.transport;
    if (end !== "done") {
      let reason = state.connected ? "it was lost" : state.reason;
      if (end === "congested") reason = "it is not taking what we send";
      return new RouterLostError(`cannot reach ${this.name} through the router at ${address}: ${reason}`);
    }
    return hadServer
      ? new ServerLostError(`the server of ${this.name} went away, or dropped the request, without answering`)
      : new ServiceUnavailableError(`nobody serves ${this.name} with the type ${this.type.name}`);
  }
}
