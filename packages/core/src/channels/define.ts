import { quote } from "@bogie/idl";
import { CHANNEL_HASH } from "@bogie/wire";
import { InvalidArgumentError } from "../errors.ts";
import { decodeCbor, encodeCbor } from "./cbor.ts";
import { ChannelError } from "./errors.ts";

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** A validator that follows Standard Schema, version 1. Its validation must be synchronous. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** The type of a channel's records. `encode` and `decode` validate against the schema, and throw a `ChannelError`. */
export interface ChannelType<T = unknown, Input = T> {
  readonly kind: "channel";
  readonly name: string;
  /** Always `cbor`. */
  readonly hash: string;
  encode(record: Input): Uint8Array;
  decode(bytes: Uint8Array): T;
}

/**
 * Defines the type of a channel, which is like a topic but carries CBOR records. `name`, such as `rover/Status`, is
 * shown in listings. `schema` is one from `schema`, or any Standard Schema validator.
 */
export function defineChannel<Input, Output>(
  name: string,
  schema: StandardSchema<Input, Output>,
): ChannelType<Output, Input> {
  if (!/^\w{1,100}\/\w{1,100}$/.test(name))
    throw new InvalidArgumentError(`${JSON.stringify(name)} is not a channel type's name like rover/Status`);
  if (schema?.["~standard"]?.version !== 1)
    throw new InvalidArgumentError(`the schema of ${name} is no Standard Schema validator`);

  function check(value: unknown): Output {
    const result = schema["~standard"].validate(value);
    if (result instanceof Promise) {
      result.catch(() => {});
      throw new ChannelError(
        "schema",
        `the schema of ${name} is asynchronous, which channels do not support`,
      );
    }
    if (!result.issues) return result.value;
    const { path = [], message } = result.issues[0] ?? { message: "refused" };
    const field = path.map((step) => String(typeof step === "object" ? step.key : step)).join(".");
    const place = field === "" ? "" : `${quote(field)}: `;
    throw new ChannelError("schema", `${name}: ${place}${message}`);
  }

  return {
    kind: "channel",
    name,
    hash: CHANNEL_HASH,
    encode(record) {
      // Send the record as given and not the schema's output, because the reader's schema applies the same
      // conversions.
      check(record);
      return encodeCbor(record);
    },
    decode: (bytes) => check(decodeCbor(bytes)),
  };
}
