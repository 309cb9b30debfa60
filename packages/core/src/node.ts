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
import type { WaitOptions } from "./util/pending.ts";

/** Loaded on first use, as most programs know all their types. */
const loadLearner = (): Promise<typeof import("./type-descriptions/learn.ts")> =>
  import("./type-descriptions/learn.ts");

/** A bare number is a QoS depth. */
export const withDepth = <Options>(options: number | Options | undefined): Options | QosOptions =>
  typeof options === "number" ? { depth: options } : (options ?? {});

type Typed<Type> = ParameterDescriptor & { readonly type: Type };
type Fixed = ParameterDescriptor & { readonly dynamicTyping?: false };

/** Made by `Context.createNode`. Destroying it destroys everything that it created. */
export class Node {
  readonly name: string;
  readonly namespace: string;
  readonly fullName: string;
  readonly logger: Logger;
  /** ROS time: the system's, or that of `/clock` under `use_sim_time`. */
  readonly clock: Clock;
  /** The computer's date and time, whatever `use_sim_time` says. */
  readonly systemClock: Clock;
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

  resolveTopicName(name: string): string {
    return this.base.resolveName("topic", name);
  }

  resolveServiceName(name: string): string {
    return this.base.resolveName("service", name);
  }

  createPublisher<T>(type: MessageType<T>, topic: string, options?: number | PublisherOptions): Publisher<T> {
    return new Publisher(this.base, type, topic, withDepth(options));
  }

  createGenericPublisher(
    { name, hash }: TypeIdentity,
    topic: string,
    options?: number | PublisherOptions,
  ): GenericPublisher {
    return new Publisher(
      this.base,
      { name, hash, encode: (bytes: Uint8Array) => bytes },
      topic,
      withDepth(options),
    );
  }

  createSubscription<T>(
    type: MessageType<T>,
    topic: string,
    callback: SubscriptionCallback<T>,
    options?: number | SubscriptionOptions,
  ): Subscription<T>;
  /** Without a callback: `for await (const message of subscription)`. */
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
    return new Publisher(this.base, type, name, withDepth(options));
  }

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

  /** Learns a topic's type from a peer that uses it, waiting for one. Default timeout: 10 s. */
  async learnTopicType(topic: string, options: LearnTypeOptions = {}): Promise<MessageType> {
    return (await loadLearner()).learnTopicType(this.base, topic, options);
  }

  /** Learns a service's type from a peer that uses it, waiting for one. Default timeout: 10 s. */
  async learnServiceType(service: string, options: LearnTypeOptions = {}): Promise<ServiceType> {
    return (await loadLearner()).learnServiceType(this.base, service, options);
  }

  /** Learns the type of one endpoint of the graph from its node. Default timeout: 10 s. */
  async learnEndpointType(
    endpoint: EndpointInfo,
    options: WaitOptions = {},
  ): Promise<MessageType | ServiceType> {
    return (await loadLearner()).learnEndpointType(this.base, endpoint, options);
  }

  createService<Request, Response>(
    type: ServiceType<Request, Response>,
    name: string,
    handler: ServiceHandler<Request, Response>,
    options: ServiceOptions = {},
  ): Service<Request, Response> {
    return new Service(this.base, type, name, handler, options);
  }

  createClient<Request, Response>(
    type: ServiceType<Request, Response>,
    name: string,
    options: ServiceOptions = {},
  ): Client<Request, Response> {
    return new Client(this.base, type, name, options);
  }

  /** Goals run side by side, unless `handleAccepted` defers them. */
  createActionServer<Goal, Result, Feedback>(
    type: ActionType<Goal, Result, Feedback>,
    name: string,
    execute: NoInfer<ExecuteCallback<Goal, Result, Feedback>>,
    options: NoInfer<ActionServerOptions<Goal, Result, Feedback>> = {},
  ): ActionServer<Goal, Result, Feedback> {
    return new ActionServer(this.base, type, name, execute, options);
  }

  createActionClient<Goal, Result, Feedback>(
    type: ActionType<Goal, Result, Feedback>,
    name: string,
    options: ActionOptions = {},
  ): ActionClient<Goal, Result, Feedback> {
    return new ActionClient(this.base, type, name, options);
  }

  /** Runs on ROS time, so it pauses with a simulation. Watchdogs belong on `createWallTimer`. */
  createTimer(periodMs: number, callback: () => unknown): Timer {
    return new Timer(this.base, this.#time, periodMs, callback);
  }

  /** Runs on the steady clock, whatever `use_sim_time` says. */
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

  /** Runs on ROS time. */
  createRate(hertz: number): Rate {
    return new Rate(this.base.scope, this.#time, hertz);
  }

  /**
   * `-p`, parameter files and `parameterOverrides` replace the default; a wrong one throws a `ParameterError`.
   * A `number` is a double unless the descriptor says `type: "integer"`.
   */
  declareParameter(name: string, defaultValue: boolean, descriptor?: Fixed): Parameter<boolean>;
  declareParameter(name: string, defaultValue: number, descriptor?: Fixed): Parameter<number>;
  declareParameter(name: string, defaultValue: bigint, descriptor?: Fixed): Parameter<bigint>;
  declareParameter(name: string, defaultValue: string, descriptor?: Fixed): Parameter<string>;
  declareParameter(name: string, defaultValue: Uint8Array, descriptor?: Fixed): Parameter<Uint8Array>;
  /** Without a default it must be given, and an empty default needs its type. */
  declareParameter<Type extends keyof DeclaredValues>(
    name: string,
    defaultValue: undefined | readonly never[],
    descriptor: Typed<Type> & Fixed,
  ): Parameter<DeclaredValues[Type]>;
  declareParameter(
    name: string,
    defaultValue: readonly boolean[],
    descriptor?: Fixed,
  ): Parameter<readonly boolean[]>;
  declareParameter(
    name: string,
    defaultValue: readonly number[],
    descriptor?: Fixed,
  ): Parameter<readonly number[]>;
  declareParameter(
    name: string,
    defaultValue: readonly bigint[],
    descriptor?: Fixed,
  ): Parameter<readonly bigint[]>;
  declareParameter(
    name: string,
    defaultValue: readonly string[],
    descriptor?: Fixed,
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

  /** Judges each alone. Results are in the order of the keys. */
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

  /** Sets all, or none and throws a `ParameterError`. */
  setParametersAtomically(values: Readonly<Record<string, ParameterValue>>): void {
    this.#parameters.setAtomically(Object.entries(values).map(([name, value]) => ({ name, value })));
  }

  /** Validates declarations and changes before they apply. It must not be async, nor have effects. */
  addOnSetParametersCallback(validator: ParameterValidator): Handle {
    return this.#parameters.addValidator(validator);
  }

  /** Reacts to declarations and changes after they have applied. */
  addPostSetParametersCallback(listener: (changes: readonly ParameterChange[]) => unknown): Handle {
    return this.#parameters.afterSet(listener);
  }

  createParameterClient(nodeName: string): ParameterClient {
    return new ParameterClient(this.base, nodeName);
  }

  #subscribe<T>(type: Decoder<T>, topic: string, [first, second]: SubscriptionArguments<T>): Subscription<T> {
    if (typeof first === "function")
      return new Subscription(this.base, type, topic, first, withDepth(second));
    // rclcpp puts the QoS before the callback, and plain JavaScript written from habit should not go deaf.
    return new Subscription(
      this.base,
      type,
      topic,
      typeof second === "function" ? second : undefined,
      withDepth(first),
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
