import {
  type Definition,
  type Field,
  isPrimitive,
  isText,
  PRIMITIVES,
  type TypeDescription,
} from "./definition.ts";
import { InterfaceError, type InterfaceErrorCode, quote } from "./errors.ts";
import { MAX_BOUND, MAX_FIELDS, MAX_FIXED_VALUES, MAX_MESSAGE_BYTES, MAX_NESTING } from "./limits.ts";

/** Finds a definition by its full name. */
export type Lookup = (name: string) => Definition | undefined;

/** How deep and how large a default-constructed value is. */
interface DefaultSize {
  readonly depth: number;
  readonly bytes: number;
  readonly values: number;
}

// Looser than the rules of .msg files, because a peer's types may come from IDL.
const TYPE_NAME = /^[A-Za-z]\w*\/[A-Za-z]\w*\/[A-Za-z]\w*$/;
const FIELD_NAME = /^[A-Za-z]\w*$/;
const CONSTANT_NAME = /^[A-Z][A-Z0-9_]*$/;
const MAX_NAME_LENGTH = 255;

/** A lookup among `definitions`, and then in `fallback`. */
export function lookupIn(definitions: Iterable<Definition>, fallback?: Lookup): Lookup {
  const byName = new Map(Array.from(definitions, (definition) => [definition.name, definition]));
  return (name) => byName.get(name) ?? fallback?.(name);
}

/**
 * Gathers a type and all that it refers to. Every description passes through here, so whatever comes out
 * has safe names, no missing types, no cycles, and a depth and size within the limits.
 * Throws an {@link InterfaceError} otherwise.
 */
export function describeType(name: string, lookup: Lookup): TypeDescription {
  const root = lookup(name);
  if (!root) throw new InterfaceError("missing", `the type ${quote(name)} is not known`);
  const sizes = new Map<string, DefaultSize>();
  const referenced: Definition[] = [];
  const ancestors: string[] = [];
  let fieldCount = 0;

  function visit(definition: Definition): DefaultSize {
    checkNames(definition);
    fieldCount += definition.fields.length;
    if (fieldCount > MAX_FIELDS)
      throw new InterfaceError("limit", `${name} has over ${MAX_FIELDS} fields in all`);
    ancestors.push(definition.name);
    const total = { depth: 1, bytes: definition.fields.length === 0 ? 1 : 0, values: 1 };
    for (const field of definition.fields) {
      const { type } = field;
      const element = isPrimitive(type)
        ? { depth: 0, bytes: PRIMITIVES[type].bytes, values: 1 }
        : visitFieldType(definition, field);
      const count = defaultElementCount(field);
      const numeric = isPrimitive(type) && !isText(type) && type !== "bool";
      total.depth = Math.max(total.depth, element.depth + 1);
      total.bytes += count * element.bytes;
      // A numeric array becomes one typed array, however long it is.
      total.values += numeric ? 1 : Math.max(1, count * element.values);
      if (total.depth > MAX_NESTING) throw tooDeep(definition, field);
      if (total.bytes > MAX_MESSAGE_BYTES || total.values > MAX_FIXED_VALUES) {
        const reason = `makes every message larger than ${MAX_MESSAGE_BYTES} bytes or ${MAX_FIXED_VALUES} values`;
        throw fieldError("limit", definition, field, reason);
      }
    }
    ancestors.pop();
    sizes.set(definition.name, total);
    return total;
  }

  function visitFieldType(owner: Definition, field: Field): DefaultSize {
    const known = sizes.get(field.type);
    if (known) return known;
    if (ancestors.includes(field.type)) {
      throw fieldError(
        "cycle",
        owner,
        field,
        `makes a type contain itself: ${[...ancestors, field.type].join(" > ")}`,
      );
    }
    if (ancestors.length >= MAX_NESTING) throw tooDeep(owner, field);
    const definition = lookup(field.type);
    if (!definition) throw fieldError("missing", owner, field, `has the unknown type ${quote(field.type)}`);
    referenced.push(definition);
    return visit(definition);
  }

  visit(root);
  return { root, referenced: referenced.sort((a, b) => (a.name < b.name ? -1 : 1)) };
}

function defaultElementCount({ array, default: value }: Field): number {
  if (!array) return 1;
  if (array.kind === "fixed") return array.size;
  return typeof value === "object" ? value.length : 0;
}

function checkNames(definition: Definition): void {
  if (definition.name.length > MAX_NAME_LENGTH || !TYPE_NAME.test(definition.name)) {
    throw new InterfaceError("invalid", `${quote(definition.name)} is not a type name like pkg/msg/Name`);
  }
  const seen = new Set<string>();
  for (const field of definition.fields) {
    const { name, array, stringBound = 1 } = field;
    // A field such as `constructor` would be found on every object, even when left out.
    if (name in Object.prototype)
      throw fieldError("invalid", definition, field, "has a name that JavaScript reserves");
    if (name.length > MAX_NAME_LENGTH || !FIELD_NAME.test(name)) {
      throw fieldError("invalid", definition, field, "has an invalid name");
    }
    if (seen.has(name)) throw fieldError("invalid", definition, field, "is declared twice");
    seen.add(name);
    const bounds = [stringBound, array && array.kind !== "unbounded" ? array.size : 1];
    if (!bounds.every((size) => Number.isInteger(size) && size >= 1 && size <= MAX_BOUND)) {
      throw fieldError(
        "invalid",
        definition,
        field,
        `has a size or bound that is not from 1 to ${MAX_BOUND}`,
      );
    }
  }
  for (const { name } of definition.constants ?? []) {
    if (!CONSTANT_NAME.test(name)) {
      throw new InterfaceError(
        "invalid",
        `constant ${quote(name)} of ${definition.name} has an invalid name`,
      );
    }
  }
}

function tooDeep(owner: Definition, field: Field): InterfaceError {
  return fieldError("limit", owner, field, `nests messages more than ${MAX_NESTING} deep`);
}

function fieldError(
  code: InterfaceErrorCode,
  owner: Definition,
  field: Field,
  reason: string,
): InterfaceError {
  return new InterfaceError(code, `field ${quote(field.name)} of ${owner.name} ${reason}`, field.place);
}
