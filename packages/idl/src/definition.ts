import type { SourceLocation } from "./errors.ts";

/** `char` and `wchar` come only from a peer's IDL types: `char` in a .msg file is `uint8`. */
export type Primitive = IntegerPrimitive | "bool" | "float32" | "float64" | "string" | "wstring";
export type IntegerPrimitive = "byte" | "char" | "wchar" | `${"int" | "uint"}${8 | 16 | 32 | 64}`;

/** A constant or a default. 64-bit integers are `bigint`. */
export type Scalar = boolean | number | bigint | string;

export interface Field {
  readonly name: string;
  /** A {@link Primitive}, or a full name such as `std_msgs/msg/Header`. */
  readonly type: string;
  /** N of `string<=N` or `wstring<=N`. */
  readonly stringBound?: number;
  /** `[N]`, `[<=N]` or `[]`. */
  readonly array?:
    | { readonly kind: "fixed" | "bounded"; readonly size: number }
    | { readonly kind: "unbounded" };
  readonly default?: Scalar | readonly Scalar[];
  readonly comment?: string;
  readonly place?: SourceLocation;
}

export interface Constant {
  readonly name: string;
  readonly type: Primitive;
  readonly value: Scalar;
  readonly comment?: string;
}

/** One named structure. A service or an action is one too, whose fields are its parts. */
export interface Definition {
  /** `pkg/msg/Name`, `pkg/srv/Name_Request`, … */
  readonly name: string;
  /** Empty for an empty message: the placeholder that ROS adds exists only on the wire and in the hash. */
  readonly fields: readonly Field[];
  readonly constants?: readonly Constant[];
  readonly comment?: string;
}

/** A type with everything that it refers to. */
export interface TypeDescription {
  readonly root: Definition;
  /** Every type reachable from the root, once, sorted by name. */
  readonly referenced: readonly Definition[];
}

/** Each primitive's id in `type_description_interfaces/msg/FieldType`, and its smallest size in CDR. */
export const PRIMITIVES: Readonly<Record<Primitive, { readonly id: number; readonly bytes: number }>> = {
  int8: { id: 2, bytes: 1 },
  uint8: { id: 3, bytes: 1 },
  int16: { id: 4, bytes: 2 },
  uint16: { id: 5, bytes: 2 },
  int32: { id: 6, bytes: 4 },
  uint32: { id: 7, bytes: 4 },
  int64: { id: 8, bytes: 8 },
  uint64: { id: 9, bytes: 8 },
  float32: { id: 10, bytes: 4 },
  float64: { id: 11, bytes: 8 },
  char: { id: 13, bytes: 1 },
  wchar: { id: 14, bytes: 2 },
  bool: { id: 15, bytes: 1 },
  byte: { id: 16, bytes: 1 },
  string: { id: 17, bytes: 4 },
  wstring: { id: 18, bytes: 4 },
};

export function isPrimitive(type: string): type is Primitive {
  return Object.hasOwn(PRIMITIVES, type);
}

export function isText(type: string): type is "string" | "wstring" {
  return type === "string" || type === "wstring";
}

/** The least and the greatest value of an integer type. */
export function integerRange(type: IntegerPrimitive): readonly [bigint, bigint] {
  const count = 1n << BigInt(PRIMITIVES[type].bytes * 8);
  return type.startsWith("int") ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

/**
 * The kind of interface that a full name stands for: `pkg/srv/Name` is a service, but `pkg/srv/Name_Request` a
 * message.
 */
export function kindOf(name: string): "message" | "service" | "action" {
  if (/\/srv\/[^_]+$|\/action\/[^_]+_(SendGoal|GetResult)$/.test(name)) return "service";
  return /\/action\/[^_]+$/.test(name) ? "action" : "message";
}
