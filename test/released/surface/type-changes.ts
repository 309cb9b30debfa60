// Compares two descriptions from type-shapes.ts, and names each change that could break a program.
import type { Shape, Shapes } from "./type-shapes.ts";

interface Position {
  readonly path: string;
  /** A program supplies the value, as with an argument. Otherwise it only receives it, as with a result. */
  readonly isSupplied: boolean;
}

interface Member {
  readonly shape: Shape;
  readonly isOptional: boolean;
  readonly isWritable: boolean;
}

const OVERLOADS = ["()", "new()"];
const LEFT_OUT_OF_PATHS = ["()", "definition"];
const ARGUMENT = /^(type )?arguments? /;
const TYPE_NAME = /[\w./]+/g;

const show = (shape: Shape): string =>
  [shape]
    .flat()
    .map((each) => (typeof each === "string" ? each : JSON.stringify(each)))
    .join(" | ");

const isStringLiteral = (shape: Shape): boolean => typeof shape === "string" && shape.startsWith('"');

const typeNamesIn = (shape: Shape): string[] =>
  typeof shape === "string" ? (shape.match(TYPE_NAME) ?? []) : Object.values(shape).flatMap(typeNamesIn);

function membersOf(shape: Record<string, Shape>): Map<string, Member> {
  const members = new Map<string, Member>();
  for (const [key, value] of Object.entries(shape)) {
    const name = key.replace(/( \(writable\))?\??$/, "");
    members.set(name, {
      shape: value,
      isOptional: key.endsWith("?"),
      isWritable: key.includes("(writable)"),
    });
  }
  return members;
}

class Comparison {
  /** The named types that a program supplies somewhere, as found so far. */
  readonly suppliedTypes = new Set<string>();

  compare(released: Shape, current: Shape, at: Position): string[] {
    if (Array.isArray(released) || Array.isArray(current)) {
      return this.#unions([released].flat(), [current].flat(), at);
    }
    if (typeof released !== "string" && typeof current !== "string")
      return this.#members(released, current, at);
    if (typeof released === "string" && at.isSupplied) {
      for (const name of typeNamesIn(released)) this.suppliedTypes.add(name);
    }
    return released === current ? [] : [`${at.path} was ${show(released)}, and is ${show(current)}`];
  }

  /** No alternative may go. One may come where a program supplies the value, or as a new word of a list. */
  #unions(released: Shape[], current: Shape[], at: Position): string[] {
    const problems = released.flatMap((shape) => this.#closest(shape, current, at));
    const isNew = (shape: Shape) => released.every((old) => this.compare(old, shape, at).length > 0);
    const isWordList = released.some(isStringLiteral);
    const unexpected = current.filter((shape) => isNew(shape) && !(isWordList && isStringLiteral(shape)));
    if (problems.length === 0 && !at.isSupplied && unexpected.length > 0) {
      return [`${at.path} may also be ${show(unexpected)}`];
    }
    return problems;
  }

  /** The problems with whichever of `candidates` comes closest to `released`. */
  #closest(released: Shape, candidates: Shape[], at: Position): string[] {
    if (typeof released === "string") {
      const isKept = candidates.some((candidate) => this.compare(released, candidate, at).length === 0);
      return isKept ? [] : [`${at.path} had ${released}, and is ${show(candidates)}`];
    }
    const objects = candidates.filter((candidate) => typeof candidate !== "string");
    const outcomes = objects.map((candidate) => this.compare(released, candidate, at));
    outcomes.sort((a, b) => a.length - b.length);
    return outcomes[0] ?? [`${at.path} had ${show(released)}, and is ${show(candidates)}`];
  }

  #members(released: Record<string, Shape>, current: Record<string, Shape>, at: Position): string[] {
    const before = membersOf(released);
    const after = membersOf(current);
    // Whoever receives a function supplies its arguments, and the other way round.
    const positionOf = (name: string): Position => ({
      path: LEFT_OUT_OF_PATHS.includes(name) ? at.path : `${at.path} > ${name}`,
      isSupplied: ARGUMENT.test(name) ? !at.isSupplied : at.isSupplied,
    });
    const problems: string[] = [];
    for (const [name, old] of before) {
      const member = after.get(name);
      if (!member) problems.push(`${positionOf(name).path} is gone`);
      else if (OVERLOADS.includes(name)) problems.push(...this.#overloads(old, member, positionOf(name)));
      else problems.push(...this.#member(old, member, positionOf(name)));
    }
    for (const [name, member] of after) {
      const { path, isSupplied } = positionOf(name);
      if (!before.has(name) && !member.isOptional && isSupplied) problems.push(`${path} is new and required`);
    }
    return problems;
  }

  #overloads(released: Member, current: Member, at: Position): string[] {
    return [released.shape]
      .flat()
      .flatMap((signature) => this.#closest(signature, [current.shape].flat(), at));
  }

  #member(released: Member, current: Member, at: Position): string[] {
    const problems = this.compare(released.shape, current.shape, at);
    if (released.isOptional && !current.isOptional && at.isSupplied) problems.push(`${at.path} is required`);
    if (!released.isOptional && current.isOptional && !at.isSupplied)
      problems.push(`${at.path} may be absent`);
    if (released.isWritable && !current.isWritable) problems.push(`${at.path} is read-only`);
    return problems;
  }
}

export function findTypeChanges(released: Shapes, current: Shapes): string[] {
  const comparison = new Comparison();
  const { suppliedTypes } = comparison;
  const mentionedTypes = new Set(typeNamesIn(released));

  function compareExport(specifier: string, key: string): string[] {
    const path = `${specifier} > ${key}`;
    const shape = current[specifier]?.[key];
    if (shape === undefined) return [`${path} is gone`];
    const [kind, name] = key.split(" ");
    const isIn = (names: Set<string>) => names.has(name) || names.has(`${specifier}.${name}`);
    // A type that no other mentions is the base of some options, and nothing returns it.
    const isInput = isIn(suppliedTypes) || !isIn(mentionedTypes);
    // A program passes on instances of a class, but does not write them itself.
    const isSupplied = kind === "type" && isInput;
    return comparison.compare(released[specifier][key], shape, { path, isSupplied });
  }

  // A pass may find further types that a program supplies, which the next pass then judges as such.
  for (;;) {
    const known = suppliedTypes.size;
    const problems = Object.entries(released).flatMap(([specifier, shapes]) =>
      Object.keys(shapes).flatMap((key) => compareExport(specifier, key)),
    );
    if (suppliedTypes.size === known) return [...new Set(problems)];
  }
}
