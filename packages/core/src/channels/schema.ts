// A few validators, for programs that cannot spare the memory of a schema library.
import { isPlainObject } from "./cbor.ts";
import type { SchemaIssue, SchemaResult } from "./define.ts";

/** A validator of values of the type `T`, in the form of Standard Schema. */
export interface Schema<T> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult<T>;
    readonly types?: { readonly input: T; readonly output: T };
  };
}

/** The TypeScript type of a schema's values. */
export type Infer<Of> = Of extends Schema<infer T> ? T : never;

type Fields = Readonly<Record<string, Schema<unknown>>>;
type OptionalKeys<Of> = { [Key in keyof Of]: undefined extends Infer<Of[Key]> ? Key : never }[keyof Of];
type ObjectOf<Of> = { readonly [Key in Exclude<keyof Of, OptionalKeys<Of>>]: Infer<Of[Key]> } & {
  readonly [Key in OptionalKeys<Of>]?: Infer<Of[Key]>;
};

const define = <T>(validate: (value: unknown) => SchemaResult<T>): Schema<T> => ({
  "~standard": { version: 1, vendor: "bogie", validate },
});

const expected = (what: string): { readonly issues: readonly SchemaIssue[] } => ({
  issues: [{ message: `expected ${what}` }],
});

/** Checks members in order, up to the first that is wrong. */
function validateMembers<T, Whole>(
  entries: Iterable<readonly [string | number, unknown, Schema<T>]>,
  assemble: (checked: [string | number, T][]) => Whole,
): SchemaResult<Whole> {
  const checked: [string | number, T][] = [];
  for (const [key, member, schema] of entries) {
    const result = schema["~standard"].validate(member);
    if (result.issues)
      return { issues: result.issues.map(({ message, path = [] }) => ({ message, path: [key, ...path] })) };
    checked.push([key, result.value]);
  }
  return { value: assemble(checked) };
}

/** Accepts any value. */
export const unknown: Schema<unknown> = define((value) => ({ value }));

export const boolean: Schema<boolean> = define((value) =>
  typeof value === "boolean" ? { value } : expected("a boolean"),
);

export const string: Schema<string> = define((value) =>
  typeof value === "string" ? { value } : expected("a string"),
);

export const bytes: Schema<Uint8Array> = define((value) =>
  value instanceof Uint8Array ? { value } : expected("a Uint8Array"),
);

// CBOR has one kind of integer, and its size on the wire decides whether it decodes as a number or a bigint.
const isSafeInteger = (value: unknown): value is number | bigint =>
  (typeof value === "number" || typeof value === "bigint") && Number.isSafeInteger(Number(value));

/** Accepts any number, including NaN and the infinities. */
export const number: Schema<number> = define((value) =>
  typeof value === "number" || isSafeInteger(value) ? { value: Number(value) } : expected("a number"),
);

/** Accepts a safe integer, and gives it as a `number`. */
export const integer: Schema<number> = define((value) =>
  isSafeInteger(value) ? { value: Number(value) } : expected("an integer"),
);

/** Accepts an integer, and gives it as a `bigint`. */
export const bigint: Schema<bigint> = define((value) =>
  typeof value === "bigint" || isSafeInteger(value) ? { value: BigInt(value) } : expected("an integer"),
);

/** Accepts exactly the given values. */
export function oneOf<const T extends string | number | boolean>(...choices: readonly T[]): Schema<T> {
  return define((given) => {
    const value = choices.find((choice) => choice === given);
    return value === undefined ? expected(`one of ${choices.join(", ")}`) : { value };
  });
}

/** Also accepts `undefined`, so that an object's field may be absent. */
export function optional<T>(schema: Schema<T>): Schema<T | undefined> {
  return define<T | undefined>((value) =>
    value === undefined ? { value } : schema["~standard"].validate(value),
  );
}

/** Also accepts `null`. */
export function nullable<T>(schema: Schema<T>): Schema<T | null> {
  return define<T | null>((value) => (value === null ? { value } : schema["~standard"].validate(value)));
}

export function array<T>(element: Schema<T>): Schema<readonly T[]> {
  return define((value) =>
    Array.isArray(value)
      ? validateMembers(
          Array.from(value, (member, index) => [index, member, element] as const),
          (checked) => checked.map(([, member]) => member),
        )
      : expected("an array"),
  );
}

/** Accepts an object with any keys, whose values all fit `element`. */
export function record<T>(element: Schema<T>): Schema<Readonly<Record<string, T>>> {
  return define((value) =>
    isPlainObject(value)
      ? validateMembers(
          Object.entries(value).map(([key, member]) => [key, member, element] as const),
          (checked) => Object.fromEntries(checked),
        )
      : expected("an object"),
  );
}

/** Accepts an object with these fields. A reader ignores any other field, so that a newer sender may add some. */
export function object<Of extends Fields>(fields: Of): Schema<ObjectOf<Of>>;
export function object(fields: Fields): Schema<unknown> {
  return define((value) =>
    isPlainObject(value)
      ? validateMembers(
          Object.entries(fields).map(
            ([key, field]) => [key, Object.hasOwn(value, key) ? value[key] : undefined, field] as const,
          ),
          (checked) => Object.fromEntries(checked.filter(([, member]) => member !== undefined)),
        )
      : expected("an object"),
  );
}
