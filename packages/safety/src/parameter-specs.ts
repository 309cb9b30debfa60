/** A number, or a list of numbers, with the range that each must lie in. A flag has the range 0 to 1. */
export interface ParameterSpec<T> {
  readonly value: T;
  readonly min: number;
  readonly max: number;
  readonly description: string;
  /** How many numbers a list must have. Unset: one or more. */
  readonly length?: number;
  /** The only numbers in the range that are allowed. */
  readonly choices?: readonly number[];
}

type Numeric = boolean | number | readonly number[];
export type ParameterSpecs<P> = { readonly [K in keyof P]: ParameterSpec<P[K]> };

const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === "object" && value !== null && Symbol.iterator in value;

function check(name: string, value: unknown, spec: ParameterSpec<Numeric>): void {
  const fits = (item: unknown): boolean =>
    typeof item === "number" &&
    item >= spec.min &&
    item <= spec.max &&
    (spec.choices?.includes(item) ?? true);
  if (typeof spec.value === "boolean") {
    if (typeof value === "boolean") return;
    throw new RangeError(`parameter ${name} must be true or false, not ${JSON.stringify(value)}`);
  }
  const isList = typeof spec.value !== "number";
  if (!isList && fits(value)) return;
  if (
    isList &&
    Array.isArray(value) &&
    value.length === (spec.length ?? Math.max(value.length, 1)) &&
    value.every(fits)
  )
    return;
  const wanted = isList ? `a list of ${spec.length ?? "one or more"} numbers` : "a number";
  const got = typeof value === "string" ? JSON.stringify(value) : String(value);
  const range = spec.choices ? `that are ${spec.choices.join(" or ")}` : `from ${spec.min} to ${spec.max}`;
  throw new RangeError(`parameter ${name} must be ${wanted} ${range}, not ${got}`);
}

function checkAll<P extends Record<keyof P, Numeric>>(
  specs: ParameterSpecs<P>,
  values: Record<string, unknown>,
): asserts values is P & Record<string, unknown> {
  for (const [name, spec] of Object.entries<ParameterSpec<Numeric>>(specs)) check(name, values[name], spec);
}

/** Fills in defaults. Throws on an unknown name or a value out of range. */
export function resolveParameters<P extends Record<keyof P, Numeric>>(
  specs: ParameterSpecs<P>,
  given: object,
): P {
  const values: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries<ParameterSpec<Numeric>>(specs)) values[name] = spec.value;
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(specs, name)) {
      throw new RangeError(`unknown parameter ${name}; the known ones are ${Object.keys(specs).join(", ")}`);
    }
    values[name] = isIterable(value) ? Array.from(value) : (value ?? values[name]);
  }
  checkAll(specs, values);
  return values;
}
