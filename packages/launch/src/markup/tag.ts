import { MAX_DURATION_MS } from "../check-options.ts";
import { at, LaunchError } from "../errors.ts";
import { readBoolean } from "../plan/arguments.ts";
import { hintFor } from "../plan/hint.ts";
import type { Planner } from "../plan/planner.ts";
import type { Position } from "../plan/scope.ts";
import { isUnknown } from "../plan/unknown.ts";
import type { Element } from "./element.ts";
import { expand, substitute } from "./substitutions.ts";
import { parseTemplate } from "./template.ts";
import { type Piece, splitWords } from "./words.ts";

/** The attributes that a tag takes, and its child tags, each as words. */
export interface Shape {
  readonly attributes: string;
  readonly children?: string;
  /** Any other child is an action. */
  readonly holdsActions?: boolean;
}

export function readSeconds(text: string, what: string): number {
  const ms = text.trim() === "" ? Number.NaN : Number(text) * 1000;
  if (ms >= 0 && ms <= MAX_DURATION_MS) return ms;
  throw new LaunchError(
    `${what} must be from 0 to ${Math.floor(MAX_DURATION_MS / 1000)} seconds, not ${JSON.stringify(text)}`,
  );
}

/** An element at its place in a launch, whose attributes can so be expanded. */
export class Tag {
  readonly planner: Planner;
  readonly element: Element;
  readonly position: Position;

  constructor(planner: Planner, element: Element, position: Position) {
    this.planner = planner;
    this.element = element;
    this.position = { ...position, place: element.place };
  }

  unsupported(message: string, place: string = this.element.place): void {
    this.planner.report("unsupported", message, place);
  }

  /** Names whatever the tag has beyond its shape. */
  check(shape: Shape): void {
    const { tag, attributes, children } = this.element;
    const childTags = shape.children?.split(" ") ?? [];
    const known = [...shape.attributes.split(" "), ...childTags];
    for (const [name, value] of attributes) {
      if (!known.includes(name))
        this.unsupported(`${tag} has no attribute '${name}'.${hintFor(name, known)}`);
      else if (childTags.includes(name) && [value].flat().some(({ text }) => text !== ""))
        throw new LaunchError(`'${name}' of ${tag} must be a tag of its own, or in YAML a list of maps`);
    }
    for (const child of shape.holdsActions ? [] : children) {
      if (!childTags.includes(child.tag))
        this.unsupported(`${tag} cannot hold '${child.tag}'.${hintFor(child.tag, childTags)}`, child.place);
    }
  }

  /** As it was written. */
  raw(name: string): string | undefined {
    const value = this.element.attributes.get(name);
    if (Array.isArray(value)) throw new LaunchError(`'${name}' must be text. Put quotes around the list`);
    return value?.text;
  }

  expand(text: string): Promise<string> {
    return expand(this.planner, parseTemplate(text), this.position);
  }

  async optional(name: string): Promise<string | undefined> {
    const text = this.raw(name);
    return text === undefined ? undefined : this.expand(text);
  }

  async text(name: string): Promise<string> {
    const text = await this.optional(name);
    if (text !== undefined) return text;
    const slip = [...this.element.attributes.keys()].find((given) => hintFor(given, [name]));
    throw new LaunchError(`${this.element.tag} needs '${name}'${slip ? `, and has '${slip}'` : ""}`);
  }

  /** Undefined if it is absent, or cannot be had. */
  async known(name: string): Promise<string | undefined> {
    const text = await this.optional(name);
    return text === undefined || isUnknown(text) ? undefined : text;
  }

  async flag(name: string): Promise<boolean | undefined> {
    const text = await this.known(name);
    if (text === undefined) return undefined;
    return /^(yes|on|no|off)$/i.test(text) ? /^(yes|on)$/i.test(text) : readBoolean(text, `'${name}'`);
  }

  /** Written in seconds. */
  async milliseconds(name: string): Promise<number | undefined> {
    const text = await this.known(name);
    return text === undefined ? undefined : readSeconds(text, `'${name}'`);
  }

  /** What a substitution gives stays within one word. */
  async words(name: string): Promise<string[]> {
    const pieces: Piece[] = [];
    for (const part of parseTemplate(this.raw(name) ?? ""))
      pieces.push(
        typeof part === "string" ? part : { whole: await substitute(this.planner, part, this.position) },
      );
    return splitWords(pieces);
  }

  /** Reads the children of the given tags, in order. */
  async each<T>(tags: string, shape: Shape, read: (child: Tag) => Promise<T>): Promise<T[]> {
    const results: T[] = [];
    for (const element of this.element.children.filter(({ tag }) => tags.split(" ").includes(tag))) {
      const child = new Tag(this.planner, element, this.position);
      const checked = () => {
        child.check(shape);
        return read(child);
      };
      results.push(await at(element.place, checked));
    }
    return results;
  }

  /** Reads children that have just two attributes. */
  pairs(tags: string, first = "name", second = "value"): Promise<[string, string][]> {
    return this.each(tags, { attributes: `${first} ${second}` }, async (child) => [
      await child.text(first),
      await child.text(second),
    ]);
  }
}
