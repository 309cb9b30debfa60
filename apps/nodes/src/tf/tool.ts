import { randomBytes } from "node:crypto";
import type { Context, Node } from "@bogie/core";
import { type Main, UsageError } from "@bogie/service";
import { type Running, rosApp } from "@bogie/service/node-app";

export class Words {
  readonly positional: string[] = [];
  readonly #values = new Map<string, string>();

  /** Each flag takes a value, which may be a negative number. `flags` gives each spelling's name. */
  constructor(args: readonly string[], flags: Readonly<Record<string, string>>) {
    const rest = args.values();
    for (const word of rest) {
      const [, flag, attached] = /^(--?[a-z][\w-]*)(?:=(.*))?$/is.exec(word) ?? [];
      if (flag === undefined) {
        this.positional.push(word);
        continue;
      }
      const name = flags[flag];
      if (!name)
        throw new UsageError(`unknown option ${flag}. The options are ${Object.keys(flags).join(", ")}.`);
      const value = attached ?? rest.next().value;
      if (value === undefined) throw new UsageError(`${flag} needs a value.`);
      this.#values.set(name, value);
    }
  }

  text(name: string): string | undefined {
    return this.#values.get(name);
  }

  number(name: string, fallback: number, least: number, most: number): number {
    const value = numberFrom(this.text(name) ?? String(fallback), name);
    if (value >= least && value <= most) return value;
    throw new UsageError(`${name} must be from ${least} to ${most}, not ${value}.`);
  }
}

export function numberFrom(text: string, what: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new UsageError(`${what} must be a number, not ${JSON.stringify(text)}.`);
}

/** Its node's name is unique, as several often run at once. */
export function tool(name: string, help: string, start: (ros: Context, node: Node) => Running): Main {
  const app = rosApp(name, (ros) => start(ros, ros.createNode(`${name}_${randomBytes(4).toString("hex")}`)));
  return async (args) => {
    if (!args.includes("--help") && !args.includes("-h")) return app(args);
    console.log(help);
    return 0;
  };
}
