import { type Field, isPrimitive, lookupIn, quote, type TypeDescription } from "@bogie/idl";
import { listCodec, typedArrayCodec } from "./arrays.ts";
import type { Codec, Specialiser } from "./codec.ts";
import { CodecFailure, prependPath, wrongType } from "./errors.ts";
import { HEAP } from "./limits.ts";
import { boolCodec, numberCodec } from "./numbers.ts";
import { stringCodec, wideStringCodec } from "./strings.ts";
import type { Message } from "./types.ts";

/** How many of a message's fields an error lists. */
const MAX_LISTED_FIELDS = 20;

export function fieldCodec(
  { type, array, stringBound = Infinity }: Field,
  messageCodec: (type: string) => Codec,
): Codec {
  let codec: Codec;
  if (!isPrimitive(type)) codec = messageCodec(type);
  else if (type === "string") codec = stringCodec(stringBound);
  else if (type === "wstring") codec = wideStringCodec(stringBound);
  else if (type === "bool") codec = boolCodec(array !== undefined);
  else return array ? typedArrayCodec(numberCodec(type), array) : numberCodec(type);
  return array ? listCodec(codec, array) : codec;
}

/** Builds the general codec for a description that `describeType` has checked. Its failures name the field's path. */
export function compile({ root, referenced }: TypeDescription): Codec {
  const lookup = lookupIn([root, ...referenced]);
  const compiled = new Map<string, Codec>();

  function messageCodec(name: string): Codec {
    const definition = lookup(name);
    if (!definition) throw new Error(`the description of ${root.name} is incomplete`);
    const codec =
      compiled.get(name) ?? structCodec(definition.fields, (field) => fieldCodec(field, messageCodec));
    compiled.set(name, codec);
    return codec;
  }

  return messageCodec(root.name);
}

export function structCodec(
  fields: readonly Field[],
  codecOf: (field: Field) => Codec,
  specialise?: Specialiser,
): Codec {
  const members = fields.map((field) => {
    const { write, read, complete, zero, minBytes, heapBytes } = codecOf(field);
    return { name: field.name, write, read, complete, minBytes, heapBytes, absent: field.default ?? zero };
  });
  const names = members.map(({ name }) => name);
  const known = new Set(names);
  // ROS gives a message without fields one byte.
  const empty = members.length === 0;

  const general: Codec = {
    minBytes: members.reduce((sum, member) => sum + member.minBytes, empty ? 1 : 0),
    heapBytes: members.reduce((sum, member) => sum + member.heapBytes, HEAP.object),
    zero: {},
    write(writer, value) {
      assertMessage(value);
      let position = 0;
      for (const key in value) {
        // Keys usually come in the declared order, and comparing is faster than looking in the set.
        if (key !== names[position] && !known.has(key)) throw unknownField(key, names);
        position++;
      }
      if (empty) {
        const at = writer.claim(1, 1);
        writer.bytes[at] = 0;
      }
      position = 0;
      try {
        for (const member of members) {
          const given = value[member.name];
          member.write(writer, given === undefined ? member.absent : given);
          position++;
        }
      } catch (error) {
        throw prependPath(names[position], error);
      }
    },
    read(reader) {
      if (empty) reader.take(1, 1);
      const message: Message = {};
      let position = 0;
      try {
        for (const member of members) {
          message[member.name] = member.read(reader);
          position++;
        }
      } catch (error) {
        throw prependPath(names[position], error);
      }
      return message;
    },
    complete(value) {
      assertMessage(value);
      const message: Message = {};
      for (const { name, complete, absent } of members) message[name] = complete(value[name] ?? absent);
      return message;
    },
  };
  return { ...general, ...specialise?.(general.write, ...members) };
}

/** Refuses a Promise, Map or Date: it has no enumerable fields, and would silently be sent as zeros. */
function assertMessage(value: unknown): asserts value is Message {
  if (typeof value === "object" && value !== null) {
    if (value.constructor === Object || Object.prototype.toString.call(value) === "[object Object]") return;
  }
  throw wrongType("an object with the message's fields", value);
}

function unknownField(key: string, names: readonly string[]): unknown {
  const ellipsis = names.length > MAX_LISTED_FIELDS ? ", …" : "";
  const fields = names.slice(0, MAX_LISTED_FIELDS).join(", ") + ellipsis;
  const failure = new CodecFailure(
    "unknown-field",
    `no such field; ${fields ? `there are: ${fields}` : "the message has none"}`,
  );
  return prependPath(/^\w{1,255}$/.test(key) ? key : quote(key), failure);
}
