import { MAX_DURATION_MS } from "../check-options.ts";
import { LaunchError, withPlace } from "../errors.ts";
import { readBoolean } from "../plan/arguments.ts";
import { didYouMean } from "../plan/did-you-mean.ts";
import { hasPlaceholder } from "../plan/placeholder.ts";
import type { Planner } from "../plan/planner.ts";
import type { Position } from "../plan/scope.ts";
import type { Element } from "./element.ts";
import { expand, substitute } from "./substitutions.ts";
import { parseTemplate } from "./template.ts";
import { type Piece, splitWords } from "./words.ts";

/** The attributes and child tags that a tag may have, each as names with spaces between. */
export interface TagSchema {
  readonly attributes: string;
  readonly children?: string;
  /** Any other child is an action. */
  readonly holdsActions?: boolean;
}

export function parseSecondsToMs(text: string, what: string): number {
  const ms = text.trim() === "" ? Number.NaN : Number(text) * 1000;
  if (ms >= 0 && ms <= MAX_DURATION_MS) return ms;
  throw new LaunchError(
    `${what} must be from 0 to ${Math.floor(MAX_DURATION_MS / 1000)} seconds, not ${JSON.stringify(text)}`,
  );
}

/** An element together with its position in the launch, which is needed to expand the substitutions in its attributes. */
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

  /** Reports each attribute and child that the schema does not allow. */
  check(schema: TagSchema): void {
    const { tag, attributes, children } = this.element;
    const childTags = schema.children?.split(" ") ?? [];
    const known = [...schema.attributes.split(" "), ...childTags];
    for (const [name, value] of attributes) {
      if (!known.includes(name))
        this.unsupported(`${tag} has no attribute '${name}'.${didYouMean(name, known)}`);
      else if (childTags.includes(name) && [value].flat().some(({ text }) => text !== ""))
        throw new LaunchError(`'${name}' of ${tag} must be a tag of its own, or in YAML a list of maps`);
    }
    if (schema.holdsActions) return;
    for (const child of children) {
      if (!childTags.includes(child.tag))
        this.unsupported(
          `${tag} cannot hold '${child.tag}'.${didYouMean(child.tag, childTags)}`,
          child.place,
        );
    }
  }

  /** The attribute as it was written, with nothing expanded. */
  raw(name: string): string | undefined {
    const value = this.element.attributes.get(name);
    if (Array.isArray(value)) throw new LaunchError(`'${name}' must be text. Put quotes around the list`);
    return value?.text;
  }

  expand(text: string): Promise<string> {
    return expand(this.planner, parseTemplate(text), this.position);
  }

  /** The expanded attribute, or undefined if it is absent. */
  async optional(name: string): Promise<string | undefined> {
    const text = this.raw(name);
    return text === undefined ? undefined : this.expand(text);
  }

  /** The expanded attribute. Throws if it is absent. */
  async text(name: string): Promise<string> {
    const text = await this.optional(name);
    if (text !== undefined) return text;
    const typo = [...this.element.attributes.keys()].find((given) => didYouMean(given, [name]));
    throw new LaunchError(`${this.element.tag} needs '${name}'${typo ? `, and has '${typo}'` : ""}`);
  }

  /** The expanded attribute, or undefined if it is absent or its value is not known while planning. */
  async optionalIfKnown(name: string): Promise<string | undefined> {
    const text = await this.optional(name);
    return text === undefined || hasPlaceholder(text) ? undefined : text;
  }

  async flag(name: string): Promise<boolean | undefined> {
    const text = await this.optionalIfKnown(name);
    if (text === undefined) return undefined;
    if (/^(yes|on)$/i.test(text)) return true;
    if (/^(no|off)$/i.test(text)) return false;
    return readBoolean(text, `'${name}'`);
  }

  /** Reads an attribute that is written in seconds. */
  async milliseconds(name: string): Promise<number | undefined> {
    const text = await this.optionalIfKnown(name);
    return text === undefined ? undefined : parseSecondsToMs(text, `'${name}'`);
  }

  /** Splits the attribute as a shell would. A substitution's result is never split. */
  async words(name: string): Promise<string[]> {
    const pieces: Piece[] = [];
    for (const part of parseTemplate(this.raw(name) ?? ""))
      pieces.push(
        typeof part === "string" ? part : { whole: await substitute(this.planner, part, this.position) },
      );
    return splitWords(pieces);
  }

  /** Reads the children of the given tags, in order. */
  async mapChildren<T>(tags: string, schema: TagSchema, read: (child: Tag) => Promise<T>): Promise<T[]> {
    const results: T[] = [];
    for (const element of this.element.children.filter(({ tag }) => tags.split(" ").includes(tag))) {
      const child = new Tag(this.planner, element, this.position);
      const checkAndRead = () => {
        child.check(schema);
        return read(child);
      };
      results.push(await withPlace(element.place, checkAndRead));
    }
    return results;
  }

  /** Reads children that have just two attributes, such as `<env name="…" value="…"/>`. */
  pairs(tags: string, first = "name", second = "value"): Promise<[string, string][]> {
    return this.mapChildren(tags, { attributes: `${first} ${second}` }, async (child) => [
      await child.text(first),
      await child.text(second),
    ]);
  }
}
