// Expands xacro: properties, macros, conditions and includes.

import { dirname, resolve } from "node:path";
import { isTrue, str, type Value } from "@bogie/expressions";
import { messageOf } from "@bogie/util/errors";
import { FileTooLargeError, isFile, readLimited } from "@bogie/util/files";
import { childrenOf, type Element, readElements, requiredAttribute } from "./elements.ts";
import { DescriptionError, failAt } from "./errors.ts";
import { type Macro, Scope } from "./xacro-scope.ts";
import { evaluateText, parseLiteral, type TextContext } from "./xacro-text.ts";

const MAX_DEPTH = 200;
/** Bounds the work, since macros that each call another twice grow exponentially within the depth limit. */
const MAX_ELEMENTS = 500_000;
/** Splits a macro's `params` at the white space that is outside quotes, expressions and substitutions. */
const PARAMETERS = /[^\s:=]+(?::?=(?:\$\{[^}]*\}|\$\([^)]*\)|'[^']*'|"[^"]*"|\S)*)?/g;

/**
 * One parameter. `*name` takes an element as a block, and `**name` takes that element's children. `name:=default`
 * has a default. `name:=^` inherits the caller's property, and `name:=^|default` does so if there is one.
 */
const PARAMETER = /^(\**)([^:=]*)(?::?=(\^\|?)?(.*))?$/s;

type Children = Element["children"];

export interface XacroOptions {
  readonly arguments?: ReadonlyMap<string, string>;
  readonly env?: TextContext["env"];
  /** The folder that `$(find name)` stands for. It throws if there is no such package. */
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

/** The scope in which a property is defined, according to its `scope` attribute. */
function owningScope(property: Element, current: Scope): Scope {
  const where = property.attributes.get("scope") ?? "local";
  if (where === "local") return current;
  if (where === "parent") return current.parent ?? current;
  if (where === "global") return current.chain.at(-1) ?? current;
  return failAt(property, `scope is local, parent or global, not ${JSON.stringify(where)}`);
}

/** The state of one run of xacro. */
class Expansion {
  readonly #options: XacroOptions;
  readonly #arguments: Map<string, string>;
  /** The files that are being expanded, outermost first. */
  readonly #includeStack: string[] = [];
  #depth = 0;
  #elementCount = 0;

  constructor(options: XacroOptions) {
    this.#options = options;
    this.#arguments = new Map(options.arguments);
  }

  get #context(): TextContext {
    const file = this.#includeStack.at(-1) ?? ".";
    const { env = {} } = this.#options;
    const packageFolder = (name: string): string => findPackage(this.#options, name);
    const read = (path: string): Uint8Array => readFile(resolve(dirname(file), path));
    return { arguments: this.#arguments, env, file, packageFolder, read };
  }

  /** The root's attributes are expanded last, since they may use arguments that the file itself declares. */
  expandFile(path: string, scope: Scope): Element {
    if (this.#includeStack.includes(resolve(path))) throw new Error(`${path} includes itself`);
    const root = readElements(readFile(path), path);
    this.#includeStack.push(resolve(path));
    const children = this.#expandChildren(root.children, scope, root);
    const expanded = this.#within(root, () => ({
      ...root,
      attributes: this.#expandAttributes(root, scope),
      children,
    }));
    this.#includeStack.pop();
    return expanded;
  }

  /** Runs `work` for one element, within the limits. An error gets the file and line of the innermost element. */
  #within<Result>(element: Element, work: () => Result): Result {
    try {
      this.#depth++;
      this.#elementCount++;
      if (this.#depth > MAX_DEPTH) throw new Error(`tags and macros are nested more than ${MAX_DEPTH} deep`);
      if (this.#elementCount > MAX_ELEMENTS) throw new Error(`it expands to over ${MAX_ELEMENTS} tags`);
      return work();
    } catch (error) {
      if (error instanceof DescriptionError || !(error instanceof Error)) throw error;
      return failAt(element, error.message);
    } finally {
      this.#depth--;
    }
  }

  #evaluate(text: string, scope: Scope): Value {
    return evaluateText(text, scope, this.#context);
  }

  #textAttribute(element: Element, name: string, scope: Scope): string {
    return str(this.#evaluate(requiredAttribute(element, name), scope));
  }

  #booleanAttribute(element: Element, name: string, scope: Scope): boolean {
    const value = parseLiteral(this.#evaluate(requiredAttribute(element, name), scope));
    if (typeof value === "string")
      failAt(element, `${name} must be true, false or a number, not ${JSON.stringify(value)}`);
    return isTrue(value);
  }

  #expandAttributes(element: Element, scope: Scope): Map<string, string> {
    const names = [...element.attributes.keys()].filter((name) => name !== "xmlns:xacro");
    return new Map(names.map((name) => [name, this.#textAttribute(element, name, scope)]));
  }

  #expandChildren(children: Children, scope: Scope, parent: Element): Children {
    return children.flatMap((child) =>
      typeof child === "string"
        ? this.#within(parent, () => str(this.#evaluate(child, scope)))
        : this.#within(child, () => this.#expandElement(child, scope)),
    );
  }

  #expandElement(element: Element, scope: Scope): Children {
    const expandContents = (): Children => this.#expandChildren(element.children, scope, element);
    if (!element.tag.startsWith("xacro:"))
      return [{ ...element, attributes: this.#expandAttributes(element, scope), children: expandContents() }];
    const name = element.tag.slice("xacro:".length);
    switch (name) {
      case "if":
        return this.#booleanAttribute(element, "value", scope) ? expandContents() : [];
      case "unless":
        return this.#booleanAttribute(element, "value", scope) ? [] : expandContents();
      case "include":
        return this.#include(element, scope);
      case "insert_block": {
        const block = scope.find(
          "block",
          this.#textAttribute(element, "name", scope),
          ({ blocks }) => blocks,
        );
        return block.isExpanded ? block.children : this.#expandChildren(block.children, scope, element);
      }
      case "call":
        return this.#callMacro(this.#textAttribute(element, "macro", scope), element, scope);
      case "macro": {
        const parameters = element.attributes.get("params")?.match(PARAMETERS) ?? [];
        scope.macros.set(requiredAttribute(element, "name").replace(/^xacro:/, ""), {
          definition: element,
          parameters,
        });
        return [];
      }
      case "arg": {
        const argument = requiredAttribute(element, "name");
        if (!this.#arguments.has(argument) && element.attributes.has("default"))
          this.#arguments.set(argument, this.#textAttribute(element, "default", scope));
        return [];
      }
      case "property":
        this.#defineProperty(element, scope);
        return [];
      case "element":
      case "attribute":
        return failAt(element, `<${element.tag}> is not supported`);
      default:
        return this.#callMacro(name, element, scope);
    }
  }

  #include(element: Element, scope: Scope): Children {
    if (element.attributes.has("ns")) failAt(element, "ns of <xacro:include> is not supported");
    const path = resolve(dirname(this.#context.file), this.#textAttribute(element, "filename", scope));
    const isOptional =
      element.attributes.has("optional") && this.#booleanAttribute(element, "optional", scope);
    return isOptional && !isFile(path) ? [] : this.expandFile(path, scope).children;
  }

  #defineProperty(element: Element, scope: Scope): void {
    const { attributes, children } = element;
    const name = this.#textAttribute(element, "name", scope);
    const owner = owningScope(element, scope);
    const text = attributes.get("value") ?? attributes.get("default");
    if (text === undefined) {
      owner.blocks.set(name, { children, isExpanded: false });
      return;
    }
    const isOnlyDefault = !attributes.has("value");
    if (isOnlyDefault && scope.has(name)) return;
    // A lazy property is evaluated in the file that defines it, which may not be the one that uses it.
    const context = this.#context;
    const evaluate = (): Value => parseLiteral(evaluateText(text, scope, context));
    const isLazy = !attributes.has("lazy_eval") || this.#booleanAttribute(element, "lazy_eval", scope);
    if (owner === scope && isLazy) owner.setLazily(name, evaluate);
    else owner.set(name, evaluate());
  }

  #callMacro(name: string, call: Element, caller: Scope): Children {
    const macro = caller.find("macro", name, ({ macros }) => macros);
    return this.#expandChildren(
      macro.definition.children,
      this.#bindParameters(macro, call, caller),
      macro.definition,
    );
  }

  /** The scope for a macro's body, holding the arguments of one call. */
  #bindParameters({ parameters }: Macro, call: Element, caller: Scope): Scope {
    const scope = new Scope(caller);
    const unusedArguments = new Map(call.attributes);
    if (call.tag === "xacro:call") unusedArguments.delete("macro");
    const unusedBlocks = childrenOf({ ...call, children: this.#expandChildren(call.children, caller, call) });
    for (const parameter of parameters) {
      const [, stars, name = "", inherits, defaultText] = PARAMETER.exec(parameter) ?? [];
      const argument = unusedArguments.get(name);
      unusedArguments.delete(name);
      if (stars) {
        const block = unusedBlocks.shift();
        if (!block) failAt(call, `<${call.tag}> lacks the block ${name}`);
        scope.blocks.set(name, { children: stars === "*" ? [block] : block.children, isExpanded: true });
      } else if (argument !== undefined) {
        scope.set(name, parseLiteral(this.#evaluate(argument, caller)));
      } else if (inherits && caller.has(name)) {
        scope.set(name, caller.get(name) ?? null);
      } else if (defaultText === undefined || inherits === "^") {
        failAt(call, `<${call.tag}> lacks ${name}`);
      } else {
        // Double quotes keep a default as text, just as single quotes do.
        const singleQuoted = defaultText.replace(/^"(.*)"$/s, "'$1'");
        scope.set(name, parseLiteral(this.#evaluate(singleQuoted, caller)));
      }
    }
    const [extraArgument] = unusedArguments.keys();
    if (extraArgument !== undefined) failAt(call, `<${call.tag}> has no parameter ${extraArgument}`);
    const [extraBlock] = unusedBlocks;
    if (extraBlock) failAt(extraBlock, `<${call.tag}> has no use for <${extraBlock.tag}>`);
    return scope;
  }
}

/** A xacro or plain URDF file with its macros expanded. Each tag keeps the file and line that it came from. */
export function expandXacro(path: string, options: XacroOptions): Element {
  return new Expansion(options).expandFile(path, new Scope());
}
