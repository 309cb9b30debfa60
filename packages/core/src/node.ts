import type { ActionType, MessageType, ServiceType } from "@bogie/cdr";
import type { Handle } from "@bogie/transport";
import { messageOf } from "@bogie/util/errors";
import { Scope } from "@bogie/util/scope";
import { ActionClient } from "./actions/client.ts";
import type { ActionOptions } from "./actions/protocol.ts";
import { ActionServer, type ActionServerOptions } from "./actions/server.ts";
import type { ExecuteCallback } from "./actions/server-goal.ts";
import type { NodeBase } from "./base.ts";
import type { ChannelType } from "./channels/define.ts";
import type { EndpointInfo, Graph } from "./graph/graph.ts";
import type { TypeIdentity } from "./graph/matching.ts";
import type { Logger } from "./logging/logger.ts";
import { joinName } from "./names.ts";
import type { OpenNode } from "./node-base.ts";
import { ParameterClient } from "./parameters/client.ts";
import type { ParameterDescriptor } from "./parameters/descriptor.ts";
import type {
  Parameter,
  ParameterChange,
  ParameterStore,
  ParameterValidator,
  SetParametersResult,
} from "./parameters/store.ts";
import type { ParameterValue } from "./parameters/values.ts";
import type { QosOptions } from "./qos.ts";
import { Client } from "./services/client.ts";
import { Service, type ServiceHandler, type ServiceOptions } from "./services/service.ts";
import { Alarm } from "./time/alarm.ts";
import type { Clock } from "./time/clock.ts";
import type { RosTime } from "./time/ros-time.ts";
import type { Time } from "./time/time.ts";
import { Rate, Timer } from "./time/timer.ts";
import { type GenericPublisher, Publisher, type PublisherOptions } from "./topics/publisher.ts";
import {
  type Decoder,
  type GenericSubscription,
  Subscription,
  type SubscriptionCallback,
  type SubscriptionOptions,
} from "./topics/subscription.ts";
import type { LearnTypeOptions } from "./type-descriptions/learn.ts";
import { type Condition, waitForCondition } from "./util/condition.ts";
import type { WaitOptions } from "./util/wait.ts";

/** Loaded on first use, as most programs know all their types. */
const loadLearner = (): Promise<typeof import("./type-descriptions/learn.ts")> =>
  import("./type-descriptions/learn.ts");

/** A bare number is a QoS depth. */
export const toQosOptions = <Options>(options: number | Options | undefined): Options | QosOptions =>
  typeof options === "number" ? { depth: options } : (options ?? {});

type WithType<Type> = ParameterDescriptor & { readonly type: Type };
type StaticallyTyped = ParameterDescriptor & { readonly dynamicTyping?: false };

/** A ROS node. Made by `Context.createNode`. Destroying it destroys everything that it created. */
export class Node {
  readonly name: string;
  readonly namespace: string;
  /** The namespace and the name together, such as `/rover/drive`. */
  readonly fullName: string;
  readonly logger: Logger;
  /** ROS time: the system's, or that of `/clock` under `use_sim_time`. */
  readonly clock: Clock;
  /** The computer's date and time, whatever `use_sim_time` says. */
  readonly systemClock: Clock;
  /** The nodes and endpoints of this domain, kept up to date. */
  readonly graph: Graph;
  protected readonly base: NodeBase;
  readonly #time: RosTime;
  readonly #parameters: ParameterStore;

  constructor({ base, time, parameters }: OpenNode) {
    this.base = base;
    this.#time = time;
    this.#parameters = parameters;
    this.name = base.identity.name;
    this.namespace = base.identity.namespace;
    this.fullName = joinName(this.namespace, this.name);
    this.logger = base.logger;
    this.clock = base.clock;
    this.systemClock = base.context.systemClock;
    this.graph = base.context.graph;
  }

  get destroyed(): boolean {
    return this.base.scope.closed;
  }

  /** Removes the node from the graph, with all its endpoints and timers. Calling it twice is harmless. */
  destroy(): void {
    this.base.scope.close();
  }

  /** Calls back once, when the node is destroyed or its context shuts down. */
  onDestroy(callback: () => unknown): Handle {
    const { scope, reporter } = this.base;
    const handle = scope.own({ close: () => void reporter.guard("a destroy callback", callback) });
    return { close: () => scope.disown(handle) };
  }

  /** The same as `logger`, under rclcpp's name. */
  getLogger(): Logger {
    return this.logger;
  }

  /** The same as `clock`, under rclcpp's name. */
  getClock(): Clock {
    return this.clock;
  }

  /** The current ROS time. The same as `clock.now()`. */
  now(): Time {
    return this.clock.now();
  }

  /** Milliseconds on the steady clock, which never steps and ignores `use_sim_time`. Its zero is arbitrary. */
  steadyNowMs(): number {
    return this.base.context.time.nowMs();
  }

  /** The same as `Context.flush`. */
  flush(): Promise<boolean> {
    return this.base.context.transport.flush();
  }

  /** Waits, by default without a limit, for the first result of `condition`. Destroying the node ends the wait. */
  waitFor<Found>(condition: Condition<Found>, options: WaitOptions = {}): Promise<Found> {
    return waitForCondition({ scope: this.base.scope, time: this.base.context.time }, condition, options);
  }

  /** Returns the fully qualified form of a topic name, after remapping. Throws an `InvalidNameError`. */
  resolveTopicName(name: string): string {
    return this.base.resolveName("topic", name);
  }

  /** Returns the fully qualified form of a service name, after remapping. Throws an `InvalidNameError`. */
  resolveServiceName(name: string): string {
    return this.base.resolveName("service", name);
  }

  /** Creates a publisher. A number in place of `options` is the QoS depth. */
  createPublisher<T>(type: MessageType<T>, topic: string, options?: number | PublisherOptions): Publisher<T> {
    return new Publisher(this.base, type, topic, toQosOptions(options));
  }

  /** Creates a publisher of serialized CDR, for a type that is known only by name and hash. */
  createGenericPublisher(
    { name, hash }: TypeIdentity,
    topic: string,
    options?: number | PublisherOptions,
  ): GenericPublisher {
    return new Publisher(
      this.base,
      { name, hash, encode: (bytes: Uint8Array) => bytes },
      topic,
      toQosOptions(options),
    );
  }

  /** Calls `callback` with each message on `topic`. A number in place of `options` is the QoS depth. */
  createSubscription<T>(
    type: MessageType<T>,
    topic: string,
    callback: SubscriptionCallback<T>,
    options?: number | SubscriptionOptions,
  ): Subscription<T>;
  /** Without a callback, read the messages with `for await (const message of subscription)`. */
  createSubscription<T>(
    type: MessageType<T>,
    topic: string,
    options?: number | SubscriptionOptions,
  ): Subscription<T>;
  createSubscription<T>(
    type: MessageType<T>,
    topic: string,
    ...rest: SubscriptionArguments<T>
  ): Subscription<T> {
    return this.#subscribe(type, topic, rest);
  }

  /** Subscribes to serialized CDR, for a type that is known only by name and hash. */
  createGenericSubscription(
    type: TypeIdentity,
    topic: string,
    callback: SubscriptionCallback<Uint8Array>,
    options?: number | SubscriptionOptions,
  ): GenericSubscription;
  createGenericSubscription(
    type: TypeIdentity,
    topic: string,
    options?: number | SubscriptionOptions,
  ): GenericSubscription;
  createGenericSubscription(
    { name, hash }: TypeIdentity,
    topic: string,
    ...rest: SubscriptionArguments<Uint8Array>
  ): GenericSubscription {
    return this.#subscribe({ name, hash, decode: (bytes) => bytes }, topic, rest);
  }

  /** Publishes CBOR records of a type made by `defineChannel` of `bogie/channels`. */
  createChannelPublisher<T, Input>(
    type: ChannelType<T, Input>,
    name: string,
    options?: number | PublisherOptions,
  ): Publisher<T, Input> {
    return new Publisher(this.base, type, name, toQosOptions(options));
  }

  /** Subscribes to CBOR records of a type made by `defineChannel` of `bogie/channels`. */
  createChannelSubscription<T>(
    type: ChannelType<T, never>,
    name: string,
    callback: SubscriptionCallback<T>,
    options?: number | SubscriptionOptions,
  ): Subscription<T>;
  createChannelSubscription<T>(
    type: ChannelType<T, never>,
    name: string,
    options?: number | SubscriptionOptions,
  ): Subscription<T>;
  createChannelSubscription<T>(
    type: ChannelType<T, never>,
    name: string,
    ...rest: SubscriptionArguments<T>
  ): Subscription<T> {
    return this.#subscribe(type, name, rest);
  }

  /** Fetches a topic's type from a node that uses the topic, and waits for one if needed. Default timeout: 10 s. */
  async learnTopicType(topic: string, options: LearnTypeOptions = {}): Promise<MessageType> {
    return (await loadLearner()).learnTopicType(this.base, topic, options);
  }

  /**
   * Fetches a service's type from a node that uses the service, and waits for one if needed. Default timeout: 10 s.
   */
  async learnServiceType(service: string, options: LearnTypeOptions = {}): Promise<ServiceType> {
    return (await loadLearner()).learnServiceType(this.base, service, options);
  }

  /** Fetches the type of one endpoint of the graph from that endpoint's node. Default timeout: 10 s. */
  async learnEndpointType(
    endpoint: EndpointInfo,
    options: WaitOptions = {},
  ): Promise<MessageType | ServiceType> {
    return (await loadLearner()).learnEndpointType(this.base, endpoint, options);
  }

  /** Serves requests on `name`. What `handler` returns, or resolves with, is the response. */
  createService<Request, Response>(
    type: ServiceType<Request, Response>,
    name: string,
    handler: ServiceHandler<Request, Response>,
    options: ServiceOptions = {},
  ): Service<Request, Response> {
    return new Service(this.base, type, name, handler, options);
  }

  /** Creates a client of the service `name`. Await its `waitForService` before the first call. */
  createClient<Request, Response>(
    type: ServiceType<Request, Response>,
    name: string,
    options: ServiceOptions = {},
  ): Client<Request, Response> {
    return new Client(this.base, type, name, options);
  }

  /**
   * Serves the action `name`, and calls `execute` for each goal. Goals run concurrently, unless `handleAccepted`
   * defers them.
   */
  createActionServer<Goal, Result, Feedback>(
    type: ActionType<Goal, Result, Feedback>,
    name: string,
    execute: NoInfer<ExecuteCallback<Goal, Result, Feedback>>,
    options: NoInfer<ActionServerOptions<Goal, Result, Feedback>> = {},
  ): ActionServer<Goal, Result, Feedback> {
    return new ActionServer(this.base, type, name, execute, options);
  }

  /** Creates a client of the action `name`. Await its `waitForActionServer` before the first goal. */
  createActionClient<Goal, Result, Feedback>(
    type: ActionType<Goal, Result, Feedback>,
    name: string,
    options: ActionOptions = {},
  ): ActionClient<Goal, Result, Feedback> {
    return new ActionClient(this.base, type, name, options);
  }

  /**
   * Calls back every `periodMs` of ROS time, so it pauses with a simulation. Use `createAlarm` for a watchdog.
   */
  createTimer(periodMs: number, callback: () => unknown): Timer {
    return new Timer(this.base, this.#time, periodMs, callback);
  }

  /** Calls back every `periodMs` of the steady clock, whatever `use_sim_time` says. */
  createWallTimer(periodMs: number, callback: () => unknown): Timer {
    return new Timer(this.base, this.base.context.time, periodMs, callback);
  }

  /** Calls back once at each time that is set, in the milliseconds of `steadyNowMs`. It starts unset. */
  createAlarm(callback: () => void): Alarm {
    const scope = new Scope(this.base.scope);
    const alarm = new Alarm(callback, this.base.context.time, () => scope.close());
    scope.onClose(() => alarm.destroy());
    return alarm;
  }

  /** Paces a loop at `hertz` in ROS time: `while (await rate.sleep()) { … }`. */
  createRate(hertz: number): Rate {
    return new Rate(this.base.scope, this.#time, hertz);
  }

  /**
   * Declares a parameter, and returns a live view of it. A value from `-p`, a parameter file or
   * `parameterOverrides` replaces the default, and an invalid one throws a `ParameterError`. A `number` is a double
   * unless the descriptor says `type: "integer"`.
   */
  declareParameter(name: string, defaultValue: boolean, descriptor?: StaticallyTyped): Parameter<boolean>;
  declareParameter(name: string, defaultValue: number, descriptor?: StaticallyTyped): Parameter<number>;
  declareParameter(name: string, defaultValue: bigint, descriptor?: StaticallyTyped): Parameter<bigint>;
  declareParameter(name: string, defaultValue: string, descriptor?: StaticallyTyped): Parameter<string>;
  declareParameter(
    name: string,
    defaultValue: Uint8Array,
    descriptor?: StaticallyTyped,
  ): Parameter<Uint8Array>;
  /**
   * With no default, the user must supply a value. Then, or with an empty array, the descriptor must give the type.
   */
  declareParameter<Type extends keyof DeclaredValues>(
    name: string,
    defaultValue: undefined | readonly never[],
    descriptor: WithType<Type> & StaticallyTyped,
  ): Parameter<DeclaredValues[Type]>;
  declareParameter(
    name: string,
    defaultValue: readonly boolean[],
    descriptor?: StaticallyTyped,
  ): Parameter<readonly boolean[]>;
  declareParameter(
    name: string,
    defaultValue: readonly number[],
    descriptor?: StaticallyTyped,
  ): Parameter<readonly number[]>;
  declareParameter(
    name: string,
    defaultValue: readonly bigint[],
    descriptor?: StaticallyTyped,
  ): Parameter<readonly bigint[]>;
  declareParameter(
    name: string,
    defaultValue: readonly string[],
    descriptor?: StaticallyTyped,
  ): Parameter<readonly string[]>;
  declareParameter(name: string, defaultValue?: ParameterValue, descriptor?: ParameterDescriptor): Parameter;
  declareParameter(name: string, defaultValue?: ParameterValue, descriptor?: ParameterDescriptor): Parameter {
    return this.#parameters.declare(name, defaultValue, descriptor);
  }

  /** Only a dynamically typed parameter can be undeclared. */
  undeclareParameter(name: string): void {
    this.setParameter(name, undefined);
  }

  hasParameter(name: string): boolean {
    return this.#parameters.find(name) !== undefined;
  }

  /** Throws a `ParameterError` if it is not declared, unless the node has `allowUndeclaredParameters`. */
  getParameter(name: string): Parameter {
    return this.#parameters.get(name);
  }

  /** The declared names, sorted. */
  listParameters(): string[] {
    return this.#parameters.names();
  }

  /** The names that `-p`, files and `parameterOverrides` give this node, declared or not, in their order. */
  listGivenParameters(): string[] {
    return this.#parameters.givenNames();
  }

  /** Throws a `ParameterError` if the value is refused. */
  setParameter(name: string, value: ParameterValue): void {
    this.#parameters.setAtomically([{ name, value }]);
  }

  /** Sets each parameter separately, so some may succeed while others fail. Results are in the order of the keys. */
  setParameters(values: Readonly<Record<string, ParameterValue>>): SetParametersResult[] {
    return Object.entries(values).map(([name, value]) => {
      try {
        this.setParameter(name, value);
        return { successful: true, reason: "" };
      } catch (error) {
        return { successful: false, reason: messageOf(error) };
      }
    });
  }

  /** Sets all the parameters. If any is refused, it sets none and throws a `ParameterError`. */
  setParametersAtomically(values: Readonly<Record<string, ParameterValue>>): void {
    this.#parameters.setAtomically(Object.entries(values).map(([name, value]) => ({ name, value })));
  }

  /** Adds a validator that can refuse declarations and changes. It must be synchronous and free of side effects. */
  addOnSetParametersCallback(validator: ParameterValidator): Handle {
    return this.#parameters.addValidator(validator);
  }

  /** Adds a listener that is called after each declaration or change has been applied. */
  addPostSetParametersCallback(listener: (changes: readonly ParameterChange[]) => unknown): Handle {
    return this.#parameters.afterSet(listener);
  }

  /** Creates a client that reads and sets the parameters of the node `nodeName`. */
  createParameterClient(nodeName: string): ParameterClient {
    return new ParameterClient(this.base, nodeName);
  }

  #subscribe<T>(type: Decoder<T>, topic: string, [first, second]: SubscriptionArguments<T>): Subscription<T> {
    if (typeof first === "function")
      return new Subscription(this.base, type, topic, first, toQosOptions(second));
    // rclcpp takes the QoS before the callback. Accept that order too, or plain JavaScript written that way would
    // silently receive nothing.
    return new Subscription(
      this.base,
      type,
      topic,
      typeof second === "function" ? second : undefined,
      toQosOptions(first),
    );
  }
}

type SubscriptionArguments<T> = [
  first?: SubscriptionCallback<T> | number | SubscriptionOptions,
  second?: number | SubscriptionOptions,
];

interface DeclaredValues {
  bool: boolean;
  integer: number;
  double: number;
  string: string;
  byte_array: Uint8Array;
  bool_array: readonly boolean[];
  integer_array: readonly number[];
  double_array: readonly number[];
  string_array: readonly string[];
}
