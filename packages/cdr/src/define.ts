import {
  actionRoot,
  type Definition,
  describeType,
  lookupIn,
  serviceRoot,
  type TypeDescription,
} from "@bogie/idl";
import type { Codec } from "./codec.ts";
import { finished } from "./errors.ts";
import { checkSize } from "./limits.ts";
import { Reader } from "./reader.ts";
import { compile } from "./structs.ts";
import type { ActionType, MessageType, ServiceType, WithConstants } from "./types.ts";
import { Writer } from "./writer.ts";

type Part = Pick<MessageType, "description">;
type PartsOf<Type> = Omit<Type, "kind" | "name" | "hash" | "description">;

let idleWriter: Writer | undefined;
let sharedReader: Reader | undefined;

/**
 * For generated code: a message type from its hash, its definition and the types of its fields.
 * Nothing is compiled until the first use.
 */
export function defineMessage<T, Constants = unknown>(
  hash: string,
  definition: Definition,
  nested: () => readonly Part[],
): WithConstants<T, Constants>;
export function defineMessage(
  hash: string,
  definition: Definition,
  nested: () => readonly Part[],
): MessageType<unknown> {
  const { name, constants = [] } = definition;
  const describe = describer(definition, nested);
  let compiled: Codec | undefined;
  const codec = () => (compiled ??= compile(describe()));
  const type: MessageType<unknown> = {
    kind: "message",
    name,
    hash,
    get description() {
      return describe();
    },
    create(partial = {}) {
      write(name, codec(), partial, ignore);
      return codec().complete(partial);
    },
    encode: (value) => write(name, codec(), value, finish),
    decode: (bytes) => read(name, codec(), bytes),
  };
  for (const { name, value } of constants) Object.defineProperty(type, name, { value, enumerable: true });
  return type;
}

/** For generated code: a service type from its hash, its name and its messages. */
export function defineService<Parts extends Record<keyof PartsOf<ServiceType>, Part>>(
  hash: string,
  name: string,
  parts: Parts,
): Omit<ServiceType, keyof PartsOf<ServiceType>> & Parts {
  return composite("service", hash, serviceRoot(name), parts);
}

/** For generated code: an action type from its hash, its name, and its messages and services. */
export function defineAction<Parts extends Record<keyof PartsOf<ActionType>, Part>>(
  hash: string,
  name: string,
  parts: Parts,
): Omit<ActionType, keyof PartsOf<ActionType>> & Parts {
  return composite("action", hash, actionRoot(name), parts);
}

function composite<Kind extends string, Parts extends Record<string, Part>>(
  kind: Kind,
  hash: string,
  root: Definition,
  parts: Parts,
) {
  const describe = describer(root, () => Object.values(parts));
  const described = {
    kind,
    name: root.name,
    hash,
    get description() {
      return describe();
    },
  };
  return Object.assign(described, parts);
}

function describer(root: Definition, nested: () => readonly Part[]): () => TypeDescription {
  let description: TypeDescription | undefined;
  const definitions = () =>
    nested().flatMap(({ description }) => [description.root, ...description.referenced]);
  return () => (description ??= describeType(root.name, lookupIn([root, ...definitions()])));
}

const finish = (writer: Writer) => writer.finish();
const ignore = () => undefined;

function write<Result>(name: string, codec: Codec, value: unknown, then: (writer: Writer) => Result): Result {
  // A getter in `value` may itself encode, so the writer is taken while in use.
  const writer = idleWriter ?? new Writer();
  idleWriter = undefined;
  try {
    codec.write(writer, value);
    checkSize(writer.offset);
    return then(writer);
  } catch (error) {
    throw finished(name, error);
  } finally {
    writer.reset();
    idleWriter = writer;
  }
}

function read(name: string, codec: Codec, bytes: Uint8Array): unknown {
  sharedReader ??= new Reader();
  try {
    sharedReader.open(bytes);
    return codec.read(sharedReader);
  } catch (error) {
    throw finished(name, error);
  } finally {
    sharedReader.close();
  }
}
