import {
  actionRoot,
  type Definition,
  describeType,
  lookupIn,
  serviceRoot,
  type TypeDescription,
} from "@bogie/idl";
import type { Codec, Specialiser } from "./codec.ts";
import { finished, Refusal } from "./errors.ts";
import { checkSize } from "./limits.ts";
import { Reader } from "./reader.ts";
import { compile, fieldCodec, structCodec } from "./structs.ts";
import type { ActionType, MessageType, ServiceType, WithConstants } from "./types.ts";
import { Writer } from "./writer.ts";

type Part = Pick<MessageType, "description"> & { readonly name?: string };
type PartsOf<Type> = Omit<Type, "kind" | "name" | "hash" | "description">;

const CODECS = new WeakMap<Part, () => Codec>();

let idleWriter: Writer | undefined;
let sharedReader: Reader | undefined;

/**
 * For generated code: a message type from its hash, its definition, the types of its fields and its own code.
 * Nothing is compiled until the first use.
 */
export function defineMessage<T, Constants = unknown>(
  hash: string,
  definition: Definition,
  nested: () => readonly Part[],
  specialise?: Specialiser,
): WithConstants<T, Constants>;
export function defineMessage(
  hash: string,
  definition: Definition,
  nested: () => readonly Part[],
  specialise?: Specialiser,
): MessageType<unknown> {
  const { name, constants = [] } = definition;
  const describe = describer(definition, nested);
  let [compiled, specialised]: (Codec | undefined)[] = [];
  const general = (): Codec => (compiled ??= compile(describe()));
  const quick = (): Codec =>
    (specialised ??= specialise ? assemble(definition, nested(), specialise) : general());
  /** Specialised code keeps no path, so the general codec is asked what was wrong. */
  function run<Input, Result>(work: (codec: Codec, input: Input) => Result, input: Input): Result {
    try {
      return work(specialised ?? quick(), input);
    } catch (error) {
      if (!(error instanceof Refusal && specialise)) throw finished(name, error);
    }
    try {
      return work(general(), input);
    } catch (error) {
      throw finished(name, error);
    }
  }
  const type: MessageType<unknown> = {
    kind: "message",
    name,
    hash,
    get description() {
      return describe();
    },
    create: (partial = {}) => run(create, partial),
    encode: (value) => run(encode, value),
    decode: (bytes) => run(decode, bytes),
    view: (bytes) => run(view, bytes),
  };
  CODECS.set(type, quick);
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

/** On the codecs of its fields' types, so that each type's code has one set of callees. */
function assemble({ name, fields }: Definition, parts: readonly Part[], specialise: Specialiser): Codec {
  const codecOf = (type: string): Codec => {
    const part = parts.find((each) => each.name === type);
    if (!part) throw new Error(`the description of ${name} is incomplete`);
    return CODECS.get(part)?.() ?? compile(part.description);
  };
  return structCodec(fields, (field) => fieldCodec(field, codecOf), specialise);
}

const finish = (writer: Writer): Uint8Array => writer.finish();
const encode = (codec: Codec, value: unknown): Uint8Array => write(codec, value, finish);
const decode = (codec: Codec, bytes: Uint8Array): unknown => read(codec, bytes, false);
const view = (codec: Codec, bytes: Uint8Array): unknown => read(codec, bytes, true);

function create(codec: Codec, partial: unknown): unknown {
  write(codec, partial, () => undefined);
  return codec.complete(partial);
}

function write<Result>(codec: Codec, value: unknown, then: (writer: Writer) => Result): Result {
  // A getter in `value` may itself encode, so the writer is taken while in use.
  const writer = idleWriter ?? new Writer();
  idleWriter = undefined;
  try {
    codec.write(writer, value);
    checkSize(writer.offset);
    return then(writer);
  } finally {
    writer.reset();
    idleWriter = writer;
  }
}

function read(codec: Codec, bytes: Uint8Array, allowsViews: boolean): unknown {
  sharedReader ??= new Reader();
  try {
    sharedReader.open(bytes, allowsViews);
    return codec.read(sharedReader);
  } finally {
    sharedReader.close();
  }
}
