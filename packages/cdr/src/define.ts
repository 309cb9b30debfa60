import {
  actionRoot,
  type Definition,
  describeType,
  lookupIn,
  serviceRoot,
  type TypeDescription,
} from "@bogie/idl";
import type { Codec, Specialiser } from "./codec.ts";
import { CodecFailure, toCdrError } from "./errors.ts";
import { checkSize } from "./limits.ts";
import { Reader } from "./reader.ts";
import { compile, fieldCodec, structCodec } from "./structs.ts";
import type { ActionType, MessageType, ServiceType, WithConstants } from "./types.ts";
import { Writer } from "./writer.ts";

type Part = Pick<MessageType, "description"> & { readonly name?: string };
type PartsOf<Type> = Omit<Type, "kind" | "name" | "hash" | "description">;

/** Lets a message use the specialised codecs of its fields' types, without making them public. */
const FAST_CODECS = new WeakMap<Part, () => Codec>();

// Reused for every message, because each holds a scratch buffer.
let idleWriter: Writer | undefined;
let sharedReader: Reader | undefined;

/**
 * For generated code: a message type from its hash, its definition, the types of its fields and its specialised code.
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
  const describe = lazyDescription(definition, nested);
  let compiled: Codec | undefined;
  let specialised: Codec | undefined;
  function generalCodec(): Codec {
    compiled ??= compile(describe());
    return compiled;
  }
  function fastCodec(): Codec {
    specialised ??= specialise ? specialisedCodec(definition, nested(), specialise) : generalCodec();
    return specialised;
  }
  /**
   * For speed, specialised code does not track which field failed. So a failure is run again with the general
   * codec.
   */
  function run<Input, Result>(work: (codec: Codec, input: Input) => Result, input: Input): Result {
    try {
      return work(specialised ?? fastCodec(), input);
    } catch (error) {
      if (!(error instanceof CodecFailure && specialise)) throw toCdrError(name, error);
    }
    try {
      return work(generalCodec(), input);
    } catch (error) {
      throw toCdrError(name, error);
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
  FAST_CODECS.set(type, fastCodec);
  for (const { name, value } of constants) Object.defineProperty(type, name, { value, enumerable: true });
  return type;
}

/** For generated code: a service type from its hash, its name and its messages. */
export function defineService<Parts extends Record<keyof PartsOf<ServiceType>, Part>>(
  hash: string,
  name: string,
  parts: Parts,
): Omit<ServiceType, keyof PartsOf<ServiceType>> & Parts {
  return defineComposite("service", hash, serviceRoot(name), parts);
}

/** For generated code: an action type from its hash, its name, and its messages and services. */
export function defineAction<Parts extends Record<keyof PartsOf<ActionType>, Part>>(
  hash: string,
  name: string,
  parts: Parts,
): Omit<ActionType, keyof PartsOf<ActionType>> & Parts {
  return defineComposite("action", hash, actionRoot(name), parts);
}

function defineComposite<Kind extends string, Parts extends Record<string, Part>>(
  kind: Kind,
  hash: string,
  root: Definition,
  parts: Parts,
) {
  const describe = lazyDescription(root, () => Object.values(parts));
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

function lazyDescription(root: Definition, nested: () => readonly Part[]): () => TypeDescription {
  let description: TypeDescription | undefined;
  const definitions = () =>
    nested().flatMap(({ description }) => [description.root, ...description.referenced]);
  return () => {
    description ??= describeType(root.name, lookupIn([root, ...definitions()]));
    return description;
  };
}

/** Reuses the nested types' own codecs. Each call in the generated code then has one target, which V8 can inline. */
function specialisedCodec(
  { name, fields }: Definition,
  parts: readonly Part[],
  specialise: Specialiser,
): Codec {
  const codecOf = (type: string): Codec => {
    const part = parts.find((each) => each.name === type);
    if (!part) throw new Error(`the description of ${name} is incomplete`);
    return FAST_CODECS.get(part)?.() ?? compile(part.description);
  };
  return structCodec(fields, (field) => fieldCodec(field, codecOf), specialise);
}

// The two values of `allowsViews`, for `Reader.open`.
const COPY_ARRAYS = false;
const ALLOW_VIEWS = true;

const finish = (writer: Writer): Uint8Array => writer.finish();
const encode = (codec: Codec, value: unknown): Uint8Array => write(codec, value, finish);
const decode = (codec: Codec, bytes: Uint8Array): unknown => read(codec, bytes, COPY_ARRAYS);
const view = (codec: Codec, bytes: Uint8Array): unknown => read(codec, bytes, ALLOW_VIEWS);

function create(codec: Codec, partial: unknown): unknown {
  // Encoding checks the input. The bytes are not needed.
  write(codec, partial, () => undefined);
  return codec.complete(partial);
}

function write<Result>(codec: Codec, value: unknown, then: (writer: Writer) => Result): Result {
  // A getter in `value` may itself encode, so the shared writer is marked as busy, and a nested call makes its own.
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
