import {
  CdrError,
  type Client,
  type Context,
  DestroyedError,
  type InitOptions,
  InvalidArgumentError,
  init,
  type MessageInput,
  type MessageType,
  type Node,
  type NodeOptions,
  RouterLostError,
  ServerLostError,
  ServiceFailedError,
  ServiceUnavailableError,
  type Subscription,
  type SubscriptionOptions,
  TimeoutError,
} from "@bogie/core";
import { Service } from "effect/Context";
import * as Effect from "effect/Effect";
import * as Layer from "effect/Layer";
import type { Scope } from "effect/Scope";
import * as Stream from "effect/Stream";

/** Runs plain code, whose errors become failures. `signal` aborts when the effect is interrupted. */
function attempt<A>(work: (signal: AbortSignal) => A | PromiseLike<A>): Effect.Effect<A, Error> {
  return Effect.tryPromise({
    try: async (signal) => work(signal),
    catch: (thrown) => (thrown instanceof Error ? thrown : new Error(String(thrown))),
  });
}

/** Opens a resource, and closes it with the scope. */
function acquire<A>(
  open: () => A | PromiseLike<A>,
  close: (resource: A) => unknown,
): Effect.Effect<A, Error, Scope> {
  return Effect.acquireRelease(attempt(open), (resource) => Effect.promise(async () => close(resource)));
}

/** The connection to the ROS graph. */
export const RosContext: Service<Context, Context> = Service<Context>("bogie/RosContext");

export const RosNode: Service<Node, Node> = Service<Node>("bogie/RosNode");

/** Joins the graph, and shuts down when the layer is released. */
export function contextLayer(options?: InitOptions): Layer.Layer<Context, Error> {
  return Layer.effect(
    RosContext,
    acquire(
      () => init(options),
      (ros) => ros.shutdown(),
    ),
  );
}

export function nodeLayer(name: string, options?: NodeOptions): Layer.Layer<Node, Error, Context> {
  return Layer.effect(
    RosNode,
    Effect.flatMap(RosContext, (ros) =>
      acquire(
        () => ros.createNode(name, options),
        (node) => node.destroy(),
      ),
    ),
  );
}

/** Makes a publisher, client, timer or the like on the node, for the life of the scope. */
export function create<Entity extends { destroy(): void }>(
  make: (node: Node) => Entity,
): Effect.Effect<Entity, Error, Node | Scope> {
  return Effect.flatMap(RosNode, (node) =>
    acquire(
      () => make(node),
      (entity) => entity.destroy(),
    ),
  );
}

/** The items of any subscription that `make` creates without a callback. It is destroyed when the stream ends. */
export function stream<T>(make: (node: Node) => Subscription<T>): Stream.Stream<T, Error, Node> {
  return Stream.unwrap(
    Effect.map(create(make), (subscription) =>
      Stream.fromAsyncIterable(subscription, (cause) => new Error("cannot read the subscription", { cause })),
    ),
  );
}

/** A topic's messages. They wait in the subscription, so its depth bounds a slow consumer. */
export function messages<T>(
  type: MessageType<T>,
  topic: string,
  options?: number | SubscriptionOptions,
): Stream.Stream<T, Error, Node> {
  return stream((node) => node.createSubscription(type, topic, options));
}

const CALL_ERRORS = {
  ServiceUnavailableError,
  ServerLostError,
  RouterLostError,
  ServiceFailedError,
  TimeoutError,
  DestroyedError,
  InvalidArgumentError,
  CdrError,
};

type Tagged<Tag extends string> = Error & { readonly _tag: Tag };

/** The library's own errors, with their name as a `_tag` for `Effect.catchTag`. */
export type CallError =
  | Tagged<"ServiceUnavailableError">
  | Tagged<"ServerLostError">
  | Tagged<"RouterLostError">
  | Tagged<"ServiceFailedError">
  | Tagged<"TimeoutError">
  | Tagged<"DestroyedError">
  | Tagged<"InvalidArgumentError">
  | Tagged<"CdrError">;

const isCallError = (error: Error): error is CallError =>
  "_tag" in error && Object.values(CALL_ERRORS).some((type) => error instanceof type);

/** Tags the library's errors with their names. Any other error is a defect. */
function withTaggedErrors<A>(work: (signal: AbortSignal) => Promise<A>): Effect.Effect<A, CallError> {
  return Effect.catch(attempt(work), (error) => {
    Reflect.set(error, "_tag", error.name);
    return isCallError(error) ? Effect.fail(error) : Effect.die(error);
  });
}

/** Interrupting it abandons the call. Default timeout: 30 s. */
export function call<Request, Response>(
  client: Client<Request, Response>,
  request: MessageInput<Request>,
  { timeoutMs }: { readonly timeoutMs?: number } = {},
): Effect.Effect<Response, CallError> {
  return withTaggedErrors((signal) => client.call(request, { timeoutMs, signal }));
}

/** Waits, by default without a limit, for a server. */
export function waitForService<Request, Response>(
  client: Client<Request, Response>,
  { timeoutMs }: { readonly timeoutMs?: number } = {},
): Effect.Effect<void, CallError> {
  return withTaggedErrors((signal) => client.waitForService({ timeoutMs, signal }));
}
