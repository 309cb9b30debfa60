import { parse, stringify } from "yaml";

/** Integers are `bigint`: times in nanoseconds exceed 2^53. */
export const readYaml = (text: string): unknown =>
  parse(text, { intAsBigInt: true, maxAliasCount: 10_000, logLevel: "error" });

/** Writes YAML 1.1, which quotes strings such as `no` that an older reader would take for another type. */
export const writeYaml = (value: unknown): string =>
  stringify(value, { version: "1.1", lineWidth: 0, aliasDuplicateObjects: false });

export const fieldOf = (value: unknown, name: string): unknown =>
  typeof value === "object" && value !== null ? Reflect.get(value, name) : undefined;

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const textOf = (value: unknown): string =>
  value === undefined || value === null ? "" : String(value);
