export type { ActionType, Message, MessageInput, MessageType, ServiceType } from "@bogie/cdr";
export { CdrError } from "@bogie/cdr";
export { type ConnectionState, type Handle, type Priority, TransportError } from "@bogie/transport";
export type { EndpointKind, QosProfile } from "@bogie/wire";
export * from "./actions/index.ts";
export type { Context, GivenParameter } from "./context.ts";
export type { MatchedEvent } from "./endpoint.ts";
export {
  DestroyedError,
  InvalidArgumentError,
  InvalidNameError,
  ParameterError,
  RosError,
  RouterLostError,
  ServerLostError,
  ServiceFailedError,
  ServiceUnavailableError,
  TimeoutError,
  TypeUnavailableError,
} from "./errors.ts";
export type { EndpointFilter, EndpointInfo, Graph, GraphChange, NodeInfo } from "./graph/graph.ts";
export type { TypeIdentity } from "./graph/matching.ts";
export { type InitOptions, init } from "./init.ts";
export * from "./lifecycle/index.ts";
export type { LogLevel } from "./logging/levels.ts";
export type { Logger, LogOptions, LogRecord, LogSink } from "./logging/logger.ts";
export type { Node } from "./node.ts";
export type { NodeOptions } from "./node-base.ts";
export type { ParameterClient } from "./parameters/client.ts";
export type { ParameterDescriptor, ParameterRange } from "./parameters/descriptor.ts";
export type {
  Parameter,
  ParameterChange,
  ParameterValidator,
  SetParametersResult,
} from "./parameters/store.ts";
export type { UnusedParameter } from "./parameters/unused.ts";
export type { ParameterType, ParameterValue } from "./parameters/values.ts";
export { QoS, type QosOptions, qosForPublishers } from "./qos.ts";
export type { Client } from "./services/client.ts";
export type { IntrospectionState } from "./services/introspection.ts";
export type { RequestInfo, Service, ServiceHandler, ServiceOptions } from "./services/service.ts";
export { Alarm } from "./time/alarm.ts";
export type { Clock, ClockType, JumpOptions, TimeJump } from "./time/clock.ts";
export { Time, type TimeFields } from "./time/time.ts";
export type { Rate, Timer } from "./time/timer.ts";
export type { DeadlineMissedEvent } from "./topics/deadline.ts";
export type { MessageInfo } from "./topics/message-info.ts";
export type { GenericPublisher, Publisher, PublisherOptions } from "./topics/publisher.ts";
export type {
  GenericSubscription,
  MessageLostEvent,
  Received,
  Subscription,
  SubscriptionCallback,
  SubscriptionOptions,
} from "./topics/subscription.ts";
export type { LearnTypeOptions } from "./type-descriptions/learn.ts";
export type { Condition } from "./util/condition.ts";
export type { WaitOptions } from "./util/wait.ts";
