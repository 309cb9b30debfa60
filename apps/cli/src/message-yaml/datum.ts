// The form in which a message is printed: its values, with the types that they would have in Python.
import type { MessageType } from "@bogie/core";
import { type Field, type Lookup, lookupIn } from "@bogie/idl";

/**
 * A value with the distinctions that `ros2` prints: as in Python, an integer is a `bigint`, a float a `number`,
 * and a `byte` is a `Uint8Array`.
 */
export type Datum = null | boolean | bigint | number | string | Uint8Array | List | Struct;

export class List {
  readonly length: number;
  /** Set if the list is a field of a ROS message. */
  readonly field: Field | undefined;
  /** Lazy, since most of an image is never printed. */
  readonly at: (index: number) => Datum;

  constructor(length: number, at: (index: number) => Datum, field?: Field) {
    this.length = length;
    this.at = at;
    this.field = field;
  }

  static of(items: readonly Datum[]): List {
    return new List(items.length, (index) => items[index] ?? null);
  }

  /** At most `limit` of its items. */
  items(limit: number = this.length): Datum[] {
    return Array.from({ length: Math.min(limit, this.length) }, (_, index) => this.at(index));
  }
}

export class Struct {
  readonly fields: ReadonlyMap<string, Datum>;
  /** Set if it is a ROS message. */
  readonly typeName: string | undefined;

  constructor(fields: Iterable<readonly [string, Datum]>, typeName?: string) {
    this.fields = new Map(fields);
    this.typeName = typeName;
  }
}

export const isSequence = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || ArrayBuffer.isView(value);

/** A field of a message or record, or an item of an array. */
export function memberOf(value: unknown, key: string): unknown {
  return typeof value === "object" && value !== null && Object.hasOwn(value, key)
    ? Reflect.get(value, key)
    : undefined;
}

export const lookupOf = ({ description }: MessageType): Lookup =>
  lookupIn([description.root, ...description.referenced]);

/** A record of a CBOR channel, which has no type to tell a whole float from an integer. */
export function plainDatum(value: unknown): Datum {
  if (typeof value === "number") return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (typeof value === "string" || typeof value === "boolean" || typeof value === "bigint") return value;
  if (isSequence(value)) return new List(value.length, (index) => plainDatum(value[index]));
  if (typeof value !== "object" || value === null) return null;
  return new Struct(Object.entries(value).map(([key, member]) => [key, plainDatum(member)]));
}

/** Returns the function that turns a message of this type into a `Datum`. */
export function datumConverter(type: MessageType): (message: unknown) => Datum {
  const lookup = lookupOf(type);
  const convertValue = (typeName: string, value: unknown): Datum => {
    if (typeof value === "number" && typeName.startsWith("float")) return value;
    if (typeof value === "number" && typeName === "byte") return Uint8Array.of(value);
    const fields = lookup(typeName)?.fields;
    if (!fields) return plainDatum(value);
    return new Struct(
      fields.map((field) => [field.name, convertField(field, memberOf(value, field.name))]),
      typeName,
    );
  };
  const convertField = (field: Field, value: unknown): Datum =>
    isSequence(value)
      ? new List(value.length, (index) => convertValue(field.type, value[index]), field)
      : convertValue(field.type, value);
  return (message) => convertValue(type.name, message);
}
