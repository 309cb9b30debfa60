import type { Handle } from "@bogie/transport";
import { messageOf } from "@bogie/util/errors";
import { Listeners } from "@bogie/util/listeners";
import { suggestName } from "@bogie/util/nearest";
import { isThenable, type Reporter } from "@bogie/util/reporter";
import { ParameterError } from "../errors.ts";
import { checkChoice, checkOptionNames } from "../util/options.ts";
import { checkRange, DESCRIPTOR_OPTION_NAMES, type ParameterDescriptor } from "./descriptor.ts";
import { type ParameterOverride, placeOf } from "./overrides.ts";
import { readTextValue } from "./text-values.ts";
import {
  convertValue,
  inferType,
  isList,
  PARAMETER_TYPES,
  type ParameterType,
  type ParameterValue,
  type TypedValue,
} from "./values.ts";

/** Bounds the parameters that peers can create on a node that allows undeclared ones. */
const MAX_PARAMETERS = 100_000;

/** A declared parameter. It is a live view: `value` is always the current value. */
export interface Parameter<Value = ParameterValue> {
  readonly name: string;
  readonly type: ParameterType;
  readonly value: Value;
  readonly descriptor: ParameterDescriptor;
}

/** A value that is about to be set, or was. `undefined` deletes a dynamically typed parameter. */
export interface ParameterChange {
  readonly name: string;
  readonly value: ParameterValue;
  /** Needed only for an empty array that no declaration gives a type to. */
  readonly type?: ParameterType;
}

export interface SetParametersResult {
  readonly successful: boolean;
  readonly reason?: string;
}

/**
 * Receives all the changes of an atomic set before any is applied. To refuse them, return `{ successful: false,
 * reason }` or throw.
 */
export type ParameterValidator = (changes: readonly ParameterChange[]) => SetParametersResult | undefined;

export type NamedValue = TypedValue & { readonly name: string };

export interface ParameterDelta {
  readonly added: NamedValue[];
  readonly changed: NamedValue[];
  readonly deleted: NamedValue[];
}

export interface StoreOptions {
  readonly fromArguments: ReadonlyMap<string, ParameterOverride>;
  readonly fromCode: ReadonlyMap<string, ParameterValue>;
  readonly allowUndeclared: boolean;
}

class Entry implements Parameter {
  readonly name: string;
  readonly descriptor: ParameterDescriptor;
  /**
   * Whether integers are exposed as `number` and not `bigint`. True unless the default was a `bigint` or the type
   * is dynamic.
   */
  readonly #asNumbers: boolean;
  #value: ParameterValue;
  typed: TypedValue = { type: "not_set", value: undefined };

  constructor(
    name: string,
    descriptor: ParameterDescriptor,
    { asNumbers = false }: { readonly asNumbers?: boolean } = {},
  ) {
    this.name = name;
    this.descriptor = descriptor;
    this.#asNumbers = asNumbers;
  }

  get type(): ParameterType {
    return this.typed.type;
  }

  get value(): ParameterValue {
    return this.#value;
  }

  /**
   * Converts a value without applying it, and throws unless the descriptor allows it. `typed` is the form for the
   * wire, and `exposed` is what the program reads.
   */
  prepare({ value, type }: ParameterChange): {
    readonly typed: TypedValue;
    readonly exposed: ParameterValue;
  } {
    const declared = this.descriptor.dynamicTyping ? undefined : this.descriptor.type;
    const typed = convertValue(declared ?? type ?? inferType(value), value);
    checkRange(typed, this.descriptor.range);
    const expose = (item: boolean | bigint | number | string): boolean | bigint | number | string => {
      if (typeof item !== "bigint" || !this.#asNumbers) return item;
      if (!Number.isSafeInteger(Number(item)))
        throw new ParameterError(`${item} is too large for this program to hold exactly`);
      return Number(item);
    };
    if (isList(typed.value)) return { typed, exposed: Object.freeze(typed.value.map(expose)) };
    return { typed, exposed: typeof typed.value === "bigint" ? expose(typed.value) : typed.value };
  }

  assign({ typed, exposed }: ReturnType<Entry["prepare"]>): void {
    this.typed = typed;
    this.#value = exposed;
  }
}

/** One node's parameters and the rules for changing them. The services and events are in server.ts. */
export class ParameterStore {
  readonly #options: StoreOptions;
  readonly #reporter: Reporter;
  readonly #entries = new Map<string, Entry>();
  readonly #validators = new Set<{ readonly validate: ParameterValidator }>();
  readonly #afterSet = new Listeners<readonly ParameterChange[]>();
  readonly #deltas = new Listeners<ParameterDelta>();
  #validating = false;

  constructor(options: StoreOptions, reporter: Reporter) {
    this.#options = options;
    this.#reporter = reporter;
  }

  get allowsUndeclared(): boolean {
    return this.#options.allowUndeclared;
  }

  names(): string[] {
    return [...this.#entries.keys()].sort();
  }

  /** The names that have an override, whether or not they are declared, in the order in which they were given. */
  givenNames(): string[] {
    const { fromArguments, fromCode } = this.#options;
    return [...new Set([...fromArguments.keys(), ...fromCode.keys()])];
  }

  find(name: string): (Parameter & { readonly typed: TypedValue }) | undefined {
    return this.#entries.get(name);
  }

  get(name: string): Parameter {
    const entry = this.#entries.get(name);
    if (entry) return entry;
    if (this.allowsUndeclared) return new Entry(name, { dynamicTyping: true });
    throw new ParameterError(
      `parameter '${name}' is not declared.${suggestName(name, this.#entries.keys())}`,
    );
  }

  /** Without a default, a parameter of a fixed type must be given by an override. */
  declare(name: string, defaultValue: ParameterValue, descriptor: ParameterDescriptor = {}): Parameter {
    checkOptionNames("a parameter", descriptor, DESCRIPTOR_OPTION_NAMES);
    if (descriptor.type !== undefined) checkChoice("a parameter's type", descriptor.type, PARAMETER_TYPES);
    const { fromArguments, fromCode } = this.#options;
    const override = fromCode.has(name) ? undefined : fromArguments.get(name);
    let entry: Entry;
    try {
      if (typeof name !== "string" || name === "") throw new ParameterError("it has no name");
      if (this.#entries.has(name)) throw new ParameterError("it is already declared");
      const type = descriptor.type ?? inferType(defaultValue);
      const dynamicTyping = descriptor.dynamicTyping ?? type === "not_set";
      const firstDefault = isList(defaultValue) ? defaultValue[0] : defaultValue;
      entry = new Entry(
        name,
        { ...descriptor, type, dynamicTyping },
        { asNumbers: !dynamicTyping && typeof firstDefault !== "bigint" },
      );
      const given = override
        ? readTextValue(override.value, dynamicTyping ? undefined : type)
        : fromCode.get(name);
      const value = given ?? defaultValue;
      if (value === undefined && !dynamicTyping)
        throw new ParameterError(`it has no default, so give it with --ros-args -p ${name}:=VALUE`);
      // A dynamically typed parameter takes the type of the value that it is given. The default and an empty list
      // keep the declared type.
      const keepsType =
        value !== undefined &&
        type !== "not_set" &&
        (given === undefined || (isList(value) && value.length === 0));
      const prepared = entry.prepare({ name, value, type: keepsType ? type : undefined });
      this.#validate([{ name, value: prepared.exposed }]);
      entry.assign(prepared);
    } catch (error) {
      const message = override
        ? `${placeOf(override)}: parameter '${name}' cannot take this value`
        : `parameter '${name}' cannot be declared`;
      throw new ParameterError(`${message}: ${messageOf(error)}`, { cause: error });
    }
    this.#entries.set(name, entry);
    this.#deltas.emit({ added: [{ name, ...entry.typed }], changed: [], deleted: [] });
    this.#afterSet.emit([{ name, value: entry.value }]);
    return entry;
  }

  /** Applies all of the changes, or throws a `ParameterError` and applies none. */
  setAtomically(changes: readonly ParameterChange[]): void {
    // If a name comes twice, its last value counts.
    const byName = new Map(changes.map((change) => [change.name, change]));
    const preparedChanges = Array.from(byName.values(), (change) => this.#prepareChange(change));
    const exposed = preparedChanges.map(({ entry, prepared }) => ({
      name: entry.name,
      value: prepared.exposed,
    }));
    this.#validate(exposed);
    const delta: ParameterDelta = { added: [], changed: [], deleted: [] };
    for (const { entry, prepared } of preparedChanges) {
      entry.assign(prepared);
      const named = { name: entry.name, ...entry.typed };
      if (entry.type !== "not_set") {
        if (this.#entries.has(entry.name)) delta.changed.push(named);
        else delta.added.push(named);
        this.#entries.set(entry.name, entry);
      } else if (this.#entries.delete(entry.name)) delta.deleted.push(named);
    }
    if (preparedChanges.length === 0) return;
    this.#deltas.emit(delta);
    this.#afterSet.emit(exposed);
  }

  addValidator(validate: ParameterValidator): Handle {
    const validator = { validate };
    this.#validators.add(validator);
    return { close: () => void this.#validators.delete(validator) };
  }

  afterSet(listener: (changes: readonly ParameterChange[]) => unknown): Handle {
    return this.#afterSet.add(
      (changes) => void this.#reporter.guard("a parameter callback", () => listener(changes)),
    );
  }

  onDelta(listener: (delta: ParameterDelta) => void): Handle {
    return this.#deltas.add(listener);
  }

  /** The refusals start with rclcpp's words, which scripts look for. */
  #prepareChange(change: ParameterChange): { entry: Entry; prepared: ReturnType<Entry["prepare"]> } {
    const { name } = change;
    const entry = this.#entries.get(name) ?? new Entry(name, { dynamicTyping: true });
    const isNew = !this.#entries.has(name);
    try {
      if (isNew && (!this.allowsUndeclared || name === ""))
        throw new Error(`it was not declared.${suggestName(name, this.#entries.keys())}`);
      if (isNew && this.#entries.size >= MAX_PARAMETERS)
        throw new Error(`the node already has ${MAX_PARAMETERS} parameters`);
      if (entry.descriptor.readOnly) throw new Error("it is read-only");
      if (change.value === undefined && !entry.descriptor.dynamicTyping)
        throw new Error("only a dynamically typed parameter can be deleted");
      return { entry, prepared: entry.prepare(change) };
    } catch (error) {
      throw new ParameterError(`parameter '${name}' cannot be set because ${messageOf(error)}`, {
        cause: error,
      });
    }
  }

  /** The newest validator runs first, as in ROS. */
  #validate(changes: readonly ParameterChange[]): void {
    if (this.#validating)
      throw new ParameterError("parameters cannot be changed from inside a callback that validates them");
    this.#validating = true;
    try {
      for (const { validate } of [...this.#validators].reverse()) {
        const result = validate(changes);
        // Waiting for a promise would let other changes slip in between.
        if (isThenable(result)) {
          void this.#reporter.guard("a validation callback", () => result);
          throw new Error("it was refused, as a validation callback cannot be async");
        }
        if (result !== undefined && result.successful !== true)
          throw new Error(result.reason || "a validation callback refused it");
      }
    } catch (error) {
      throw new ParameterError(messageOf(error), { cause: error });
    } finally {
      this.#validating = false;
    }
  }
}
