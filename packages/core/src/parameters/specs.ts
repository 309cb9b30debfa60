// Tables of read-only parameters. Pure control code uses them too, so this file imports nothing.

/** The value that each `type` gives. */
interface SpecTypes {
  bool: boolean;
  integer: number;
  double: number;
  string: string;
  bool_array: readonly boolean[];
  integer_array: readonly number[];
  double_array: readonly number[];
  string_array: readonly string[];
}

export type SpecValue = SpecTypes[keyof SpecTypes];

/** One read-only parameter. The rules for a number apply to each number of a list. */
export interface ParameterSpec {
  /** Without a default, the parameter must be given. */
  readonly default?: SpecValue;
  /** Needed without a default, for an empty list, and for an integer: a number is otherwise a double. */
  readonly type?: keyof SpecTypes;
  readonly description?: string;
  /** The least number allowed. */
  readonly min?: number;
  /** The greatest number allowed. */
  readonly max?: number;
  /** The only strings or numbers allowed. */
  readonly choices?: readonly (string | number)[];
  /** How many items a list must have, or the counts that it may have. Unset: one or more, if it has a range. */
  readonly length?: number | readonly number[];
  /** Rewrites a string before it is checked and used. A string is always trimmed first. */
  readonly normalizeText?: (text: string) => string;
  /** Checks a string further. It gives what the string must be if it is not, such as "must name a frame". */
  readonly checkText?: (text: string) => string | undefined;
}

export type ParameterTable = Readonly<Record<string, ParameterSpec>>;

type ChoicesOf<Value> = [Value] extends [string]
  ? string extends Value
    ? unknown
    : { readonly choices: readonly Value[] }
  : unknown;

/** The type of a table whose values are those of the interface `P`. */
export type ParameterSpecs<P> = {
  readonly [Name in keyof P]: Omit<ParameterSpec, "default"> & { readonly default: P[Name] } & ChoicesOf<
      P[Name]
    >;
};

type Widened<Value> = Value extends readonly (infer Item)[]
  ? readonly Widened<Item>[]
  : Value extends boolean
    ? boolean
    : Value extends number
      ? number
      : string;

type ValueOf<Spec> = Spec extends { readonly choices: readonly (infer Choice)[] }
  ? [Choice] extends [string]
    ? Choice
    : ValueOf<Omit<Spec, "choices">>
  : Spec extends { readonly type: infer Type extends keyof SpecTypes }
    ? SpecTypes[Type]
    : Spec extends { readonly default: infer Default }
      ? Widened<Default>
      : SpecValue;

/** The values that a table gives. */
export type ParameterValues<Table> = { readonly [Name in keyof Table]: ValueOf<Table[Name]> };

/** The parameter's type, as ROS names it. */
export function typeOfSpec(spec: ParameterSpec): keyof SpecTypes | undefined {
  if (spec.type) return spec.type;
  const isList = typeof spec.default === "object";
  const sample = typeof spec.default === "object" ? spec.default[0] : spec.default;
  if (typeof sample === "boolean") return isList ? "bool_array" : "bool";
  if (typeof sample === "number") return isList ? "double_array" : "double";
  if (typeof sample === "string") return isList ? "string_array" : "string";
  return undefined;
}

/** Undefined if it has neither end. */
export function rangeOfSpec({ min, max }: ParameterSpec): { from: number; to: number } | undefined {
  if (min === undefined && max === undefined) return undefined;
  return { from: min ?? Number.NEGATIVE_INFINITY, to: max ?? Number.POSITIVE_INFINITY };
}

const show = (value: unknown): string => (typeof value === "string" ? JSON.stringify(value) : String(value));

function isAllowedNumber(value: unknown, spec: ParameterSpec): boolean {
  if (typeof value !== "number") return false;
  if (spec.choices && !spec.choices.includes(value)) return false;
  const range = rangeOfSpec(spec);
  return !range || (value >= range.from && value <= range.to);
}

function describeAllowedNumbers(spec: ParameterSpec): string {
  if (spec.choices) return ` that are ${spec.choices.join(" or ")}`;
  const range = rangeOfSpec(spec);
  return range ? ` from ${range.from} to ${range.to}` : "";
}

const allowedLengths = (spec: ParameterSpec): readonly number[] | undefined =>
  typeof spec.length === "number" ? [spec.length] : spec.length;

function findNumberListViolation(value: unknown, spec: ParameterSpec): string | undefined {
  const lengths = allowedLengths(spec);
  const counts = lengths?.join(" or ");
  const hasLimits = spec.choices !== undefined || rangeOfSpec(spec) !== undefined;
  if (!hasLimits) {
    const fits = Array.isArray(value) && (!lengths || lengths.includes(value.length));
    if (fits && value.every(Number.isFinite)) return undefined;
    return `must be a list of ${counts ? `${counts} ` : ""}finite numbers`;
  }
  const fits = Array.isArray(value) && (lengths ? lengths.includes(value.length) : value.length > 0);
  if (fits && value.every((item) => isAllowedNumber(item, spec))) return undefined;
  return `must be a list of ${counts ?? "one or more"} numbers${describeAllowedNumbers(spec)}, not ${show(value)}`;
}

/** The value as the node gets it. Spaces around a port, a frame or a choice are never meant. */
export function normalizeValue(value: string, spec: ParameterSpec): string;
export function normalizeValue(value: unknown, spec: ParameterSpec): unknown;
export function normalizeValue(value: unknown, spec: ParameterSpec): unknown {
  if (typeof value !== "string") return value;
  return spec.normalizeText?.(value.trim()) ?? value.trim();
}

function findTextViolation(value: unknown, spec: ParameterSpec): string | undefined {
  if (typeof value !== "string") return `must be a string, not ${show(value)}`;
  const text = normalizeValue(value, spec);
  if (spec.choices && !spec.choices.includes(text))
    return `must be one of ${spec.choices.join(", ")}, not ${show(value)}`;
  return spec.checkText?.(text);
}

function findLengthViolation(value: unknown, spec: ParameterSpec): string | undefined {
  if (!Array.isArray(value)) return `must be a list, not ${show(value)}`;
  const lengths = allowedLengths(spec);
  if (!lengths || lengths.includes(value.length)) return undefined;
  return `must have ${lengths.join(" or ")} values, not ${value.length}`;
}

/** How `value` breaks its spec, if it does. The text completes "parameter NAME …". */
export function findViolation(value: unknown, spec: ParameterSpec): string | undefined {
  switch (typeOfSpec(spec)) {
    case "bool":
      return typeof value === "boolean" ? undefined : `must be true or false, not ${JSON.stringify(value)}`;
    case "integer":
    case "double":
      if (isAllowedNumber(value, spec)) return undefined;
      return `must be a number${describeAllowedNumbers(spec)}, not ${show(value)}`;
    case "string":
      return findTextViolation(value, spec);
    case "integer_array":
    case "double_array":
      return findNumberListViolation(value, spec);
    case "bool_array":
    case "string_array":
      return findLengthViolation(value, spec);
    case undefined:
      return "needs a default or a type in its table";
  }
}

const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === "object" && value !== null && Symbol.iterator in value;

/** The table's defaults with `given` laid over them. Throws a `RangeError` for an unknown name or a wrong value. */
export function resolveParameters<const Table extends ParameterTable>(
  table: Table,
  given: object,
): ParameterValues<Table>;
export function resolveParameters(table: ParameterTable, given: object): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(table)) values[name] = spec.default;
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(table, name)) {
      throw new RangeError(`unknown parameter ${name}; the known ones are ${Object.keys(table).join(", ")}`);
    }
    // A typed array becomes a plain one, and a list is copied so that its owner cannot change it later.
    values[name] = isIterable(value) ? Array.from(value) : (value ?? values[name]);
  }
  for (const [name, spec] of Object.entries(table)) {
    const violation = findViolation(values[name], spec);
    if (violation) throw new RangeError(`parameter ${name} ${violation}`);
  }
  return values;
}

/** As `resolveParameters`, but names that the table lacks are left out instead of refused. */
export function resolveKnownParameters<const Table extends ParameterTable>(
  table: Table,
  given: object,
): ParameterValues<Table> {
  const known = Object.entries(given).filter(([name]) => Object.hasOwn(table, name));
  return resolveParameters(table, Object.fromEntries(known));
}
