import type { TypeDescription } from "@bogie/idl";

/** A message whose type is known only at run time. */
export type Message = { [field: string]: unknown };

type NumberArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array;

/**
 * What may be given for a `T`: any field may be left out and takes its default, a 64-bit integer may be a
 * safe `number`, and a typed array may be a plain one.
 */
export type MessageInput<T> = NoInfer<T> | Relaxed<T>;

/** The looser forms of `T` that `MessageInput` also accepts. */
type Relaxed<T> = T extends bigint
  ? number
  : T extends boolean | number | string
    ? never
    : T extends NumberArray
      ? readonly number[] | NumberArray
      : T extends BigInt64Array | BigUint64Array
        ? readonly (bigint | number)[] | NumberArray
        : T extends readonly (infer Element)[]
          ? readonly MessageInput<Element>[]
          : { readonly [Field in keyof T]?: MessageInput<T[Field]> | undefined };

interface Described {
  /** Such as `geometry_msgs/msg/Twist`. */
  readonly name: string;
  /** `RIHS01_` and 64 hex digits. */
  readonly hash: string;
  readonly description: TypeDescription;
}

/**
 * A message type. Without a type argument, it stands for any message type. Bad values and bad bytes throw a
 * `CdrError`.
 */
export interface MessageType<T = Message> extends Described {
  readonly kind: "message";
  /** A complete message that shares nothing with `partial`, checked as by `encode`. */
  create(partial?: MessageInput<T>): T;
  /** Little-endian CDR with its 4-byte header. The bytes are the caller's to keep. */
  encode(value: MessageInput<T>): Uint8Array;
  /** Reads CDR of either byte order. The result shares no memory with `bytes`. */
  decode(bytes: Uint8Array): T;
  /** As `decode`, but a long numeric array is a view of `bytes` where its alignment allows. */
  view?(bytes: Uint8Array): T;
}

/** A message type whose constants are its properties, as in `Log.INFO`. */
export type WithConstants<T, Constants> = MessageType<T> & Constants;

type Time = { sec: number; nanosec: number };
type GoalId = { uuid: Uint8Array };

/** What service introspection publishes. `request` and `response` hold at most one element. */
export type ServiceEvent<Request, Response> = {
  info: { event_type: number; stamp: Time; client_gid: Uint8Array; sequence_number: bigint };
  request: Request[];
  response: Response[];
};

/** A service type. Without type arguments, it stands for any service type. */
export interface ServiceType<Request = Message, Response = Message> extends Described {
  readonly kind: "service";
  readonly Request: MessageType<Request>;
  readonly Response: MessageType<Response>;
  readonly Event: MessageType<ServiceEvent<Request, Response>>;
}

/** An action type. Without type arguments, it stands for any action type. */
export interface ActionType<Goal = Message, Result = Message, Feedback = Message> extends Described {
  readonly kind: "action";
  readonly Goal: MessageType<Goal>;
  readonly Result: MessageType<Result>;
  readonly Feedback: MessageType<Feedback>;
  readonly SendGoal: ServiceType<{ goal_id: GoalId; goal: Goal }, { accepted: boolean; stamp: Time }>;
  readonly GetResult: ServiceType<{ goal_id: GoalId }, { status: number; result: Result }>;
  readonly FeedbackMessage: MessageType<{ goal_id: GoalId; feedback: Feedback }>;
}

/** Any message, service or action type; `kind` tells which. */
export type InterfaceType = MessageType | ServiceType | ActionType;
