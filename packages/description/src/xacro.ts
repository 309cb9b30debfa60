import { dirname, resolve } from "node:path";
import { isTrue, str, type Value } from "@bogie/expressions";
import { messageOf } from "@bogie/util/errors";
import { FileTooLargeError, isFile, readLimited } from "@bogie/util/files";
import { childrenOf, type Element, readElements, required } from "./elements.ts";
import { DescriptionError, failAt } from "./errors.ts";
import { type Macro, Scope } from "./xacro-scope.ts";
import { evaluateText, literal, type TextContext } from "./xacro-text.ts";

const MAX_DEPTH = 200;
/** Macros that call each other twice would otherwise never end. */
const MAX_ELEMENTS = 500_000;
const PARAMETERS = /[^\s:=]+(?::?=(?:\$\{[^}]*\}|\$\([^)]*\)|'[^']*'|"[^"]*"|\S)*)?/g;

type Children = Element["children"];

export interface XacroOptions {
  readonly arguments?: ReadonlyMap<string, string>;
  readonly env?: TextContext["env"];
  /** For `$(find name)`. Throws if there is none. */
  packageFolder(name: string): string;
}

function readFile(path: string): Uint8Array {
  if (!isFile(path)) throw new Error(`there is no file ${path}`);
  try {
    return readLimited(path);
  } catch (error) {
    throw error instanceof FileTooLargeError ? new DescriptionError(error.message) : error;
  }
}

/** The caller's error already explains which package is missing, so no file and line are added to it. */
function findPackage(options: XacroOptions, name: string): string {
  try {
    return options.packageFolder(name);
  } catch (error) {
    throw new DescriptionError(messageOf(error));
  }
}

class Expansion {
  readonly #options: XacroOptions;
  readonly #arguments: Map<string, string>;
  /** The chain of includes. */
  readonly #files: string[] = [];
  #depth = 0;
  #count = 0;

  constructor(options: XacroOptions) {
    this.#options = options;
    this.#arguments = new Map(options.arguments);
  }

  get #context(): TextContext {
    const file = this.#files.at(-1) ?? ".";
    const { env = {} } = this.#options;
    const packageFolder = (name: string): string => findPackage(this.#options, name);
    const read = (path: string): Uint8Array => readFile(resolve(dirname(file), path));
    return { arguments: this.#arguments, env, file, packageFolder, read };
  }

  /** Its root's attributes come last, since they may use the file's own arguments. */
  file(path: string, scope: Scope): Element {
    if (this.#files.includes(resolve(path))) throw new Error(`${path} includes itself`);
    const root = readElements(readFile(path), path);
    this.#files.push(resolve(path));
    const children = this.#children(root.children, scope, root);
    const expanded = this.#at(root, () => ({ ...root, attributes: this.#attributes(root, scope), children }));
    this.#files.pop();
    return expanded;
  }

  /** Gives an error the place of the innermost element. */
  #at<Result>(element: Element, work: () => Result): Result {
    try {
      if (++this.#depth > MAX_DEPTH)
        throw new Error(`tags and macros are nested more than ${MAX_DEPTH} deep`);
      if (++this.#count > MAX_ELEMENTS) throw new Error(`it expands to over ${MAX_ELEMENTS} tags`);
      return work();
    } catch (error) {
      if (error instanceof DescriptionError || !(error instanceof Error)) throw error;
      return failAt(element, error.message);
    } finally {
      this.#depth--;
    }
  }

  #value(text: string, scope: Scope): Value {
    return evaluateText(text, scope, this.#context);
  }

  #text(element: Element, name: string, scope: Scope): string {
    return str(this.#value(required(element, name), scope));
  }

  #isTrue(element: Element, name: string, scope: Scope): boolean {
    const value = literal(this.#value(required(element, name), scope));
    return typeof value === "string"
      ? failAt(element, `${name} must be true, false or a number, not ${JSON.stringify(value)}`)
      : isTrue(value);
  }

  #attributes(element: Element, scope: Scope): Map<string, string> {
    const names = [...element.attributes.keys()].filter((name) => name !== "xmlns:xacro");
    return new Map(names.map((name) => [name, this.#text(element, name, scope)]));
  }

  #children(children: Children, scope: Scope, parent: Element): Children {
    return children.flatMap((child) =>
      typeof child === "string"
        ? this.#at(parent, () => str(this.#value(child, scope)))
        : this.#at(child, () => this.#element(child, scope)),
    );
  }

  #element(element: Element, scope: Scope): Children {
    const inside = (): Children => this.#children(element.children, scope, element);
    if (!element.tag.startsWith("xacro:"))
      return [{ ...element, attributes: this.#attributes(element, scope), children: inside() }];
    const name = element.tag.slice("xacro:".length);
    switch (name) {
      case "if":
      case "unless":
        return this.#isTrue(element, "value", scope) === (name === "if") ? inside() : [];
      case "include":
        return this.#include(element, scope);
      case "insert_block": {
        const block = scope.find("block", this.#text(element, "name", scope), ({ blocks }) => blocks);
        return block.isExpanded ? block.children : this.#children(block.children, scope, element);
      }
      case "call":
        return this.#call(this.#text(element, "macro", scope), element, scope);
      case "macro": {
        const parameters = element.attributes.get("params")?.match(PARAMETERS) ?? [];
        scope.macros.set(required(element, "name").replace(/^xacro:/, ""), {
          definition: element,
          parameters,
        });
        return [];
      }
      case "arg": {
        const argument = required(element, "name");
        if (!this.#arguments.has(argument) && element.attributes.has("default"))
          this.#arguments.set(argument, this.#text(element, "default", scope));
        return [];
      }
      case "property":
        this.#define(element, scope);
        return [];
      case "element":
      case "attribute":
        return failAt(element, `<${element.tag}> is not supported`);
      default:
        return this.#call(name, element, scope);
    }
  }

  #include(element: Element, scope: Scope): Children {
    if (element.attributes.has("ns")) failAt(element, "ns of <xacro:include> is not supported");
    const path = resolve(dirname(this.#context.file), this.#text(element, "filename", scope));
    const isOptional = element.attributes.has("optional") && this.#isTrue(element, "optional", scope);
    return isOptional && !isFile(path) ? [] : this.file(path, scope).children;
  }

  #define(element: Element, scope: Scope): void {
    const { attributes, children } = element;
    const name = this.#text(element, "name", scope);
    const where = attributes.get("scope") ?? "local";
    const home =
      new Map([
        ["local", scope],
        ["parent", scope.parent ?? scope],
        ["global", scope.chain.at(-1)],
      ]).get(where) ?? failAt(element, `scope is local, parent or global, not ${JSON.stringify(where)}`);
    const text = attributes.get("value") ?? attributes.get("default");
    if (text === undefined) home.blocks.set(name, { children, isExpanded: false });
    if (text === undefined || (!attributes.has("value") && scope.has(name))) return;
    const context = this.#context;
    const evaluate = (): Value => literal(evaluateText(text, scope, context));
    const isLazy = !attributes.has("lazy_eval") || this.#isTrue(element, "lazy_eval", scope);
    if (home === scope && isLazy) home.setLazily(name, evaluate);
    else home.set(name, evaluate());
  }

  #call(name: string, call: Element, caller: Scope): Children {
    const macro = caller.find("macro", name, ({ macros }) => macros);
    return this.#children(macro.definition.children, this.#bind(macro, call, caller), macro.definition);
  }

  #bind({ parameters }: Macro, call: Element, caller: Scope): Scope {
    const scope = new Scope(caller);
    const given = new Map(call.attributes);
    if (call.tag === "xacro:call") given.delete("macro");
    const blocks = childrenOf({ ...call, children: this.#children(call.children, caller, call) });
    for (const parameter of parameters) {
      const [, stars, name = "", inherits, fallback] =
        /^(\**)([^:=]*)(?::?=(\^\|?)?(.*))?$/s.exec(parameter) ?? [];
      const lacking = (): never => failAt(call, `<${call.tag}> lacks ${stars ? "the block " : ""}${name}`);
      if (stars) {
        const block = blocks.shift() ?? lacking();
        scope.blocks.set(name, { children: stars === "*" ? [block] : block.children, isExpanded: true });
      } else if (given.has(name)) scope.set(name, literal(this.#value(given.get(name) ?? "", caller)));
      else if (inherits && caller.has(name)) scope.set(name, caller.get(name) ?? null);
      else if (fallback === undefined || inherits === "^") lacking();
      else scope.set(name, literal(this.#value(fallback.replace(/^"(.*)"$/s, "'$1'"), caller)));
      given.delete(name);
    }
    for (const name of given.keys()) failAt(call, `<${call.tag}> has no parameter ${name}`);
    for (const block of blocks) failAt(block, `<${call.tag}> has no use for <${block.tag}>`);
    return scope;
  }
}

/** A xacro or plain URDF file with its macros expanded. Each tag keeps the file and line that it came from. */
export function expandXacro(path: string, options: XacroOptions): Element {
  return new Expansion(options).file(path, new Scope());
}
