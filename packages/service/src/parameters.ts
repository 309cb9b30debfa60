import type { Context, Node } from "@bogie/core";
import { UsageError } from "./errors.ts";

interface NumericSpec {
  readonly value: number | readonly number[];
  readonly min: number;
  readonly max: number;
  readonly description: string;
}

/** Declares a table of read-only numeric parameters, and gives their values by name. */
export function declareNumbers(
  node: Node,
  specs: Readonly<Record<string, NumericSpec>>,
): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(specs).map(([name, { value, min, max, description }]) => {
      const descriptor = { description, readOnly: true, range: { from: min, to: max } };
      return [name, node.declareParameter(name, value, descriptor).value];
    }),
  );
}

/** For a service that moves something, where a misspelt limit must not be ignored. Call it after declaring. */
export function refuseUnknownParameters(ros: Context): void {
  const mistake = ros.findUnusedParameters().find(({ isMistake }) => isMistake);
  if (mistake) throw new UsageError(mistake.message);
}
