// --field: picks one field out of a message.
import type { MessageType } from "@bogie/core";
import type { Field } from "@bogie/idl";
import { UsageError } from "@bogie/service/errors";
import { type Datum, List, lookupOf, Struct } from "../message-yaml/datum.ts";
import { didYouMean } from "../support/graph/names.ts";

/** The steps of `pose.position.x` or `ranges[0]`. With a type, a step that it lacks is refused at once. */
export function readFieldPath(text: string, type: MessageType | undefined): string[] {
  const steps = text.split(/[.[\]]/).filter((step) => step !== "");
  if (steps.length === 0) throw new UsageError(`--field needs a path such as pose.position, not '${text}'.`);
  if (!type) return steps;
  const lookup = lookupOf(type);
  let current: Field = { name: type.name, type: type.name };
  for (const step of steps) {
    const fields = current.array ? [] : (lookup(current.type)?.fields ?? []);
    const next: Field | undefined =
      current.array && /^\d+$/.test(step)
        ? { name: current.name, type: current.type }
        : fields.find(({ name }) => name === step);
    const names = fields.map(({ name }) => name);
    const others = current.array
      ? ` It is an array: write ${current.name}[0].`
      : ` Its fields: ${names.join(", ") || "none"}.`;
    if (!next)
      throw new UsageError(`${current.name} has no field '${step}'.${didYouMean(step, names) || others}`);
    current = next;
  }
  return steps;
}

/** Undefined where this message's array is too short, or this record lacks the field. */
export function selectField(datum: Datum, [step, ...rest]: readonly string[]): Datum | undefined {
  if (step === undefined) return datum;
  let member: Datum | undefined;
  if (datum instanceof Struct) member = datum.fields.get(step);
  if (datum instanceof List && /^\d+$/.test(step) && Number(step) < datum.length)
    member = datum.at(Number(step));
  return member === undefined ? undefined : selectField(member, rest);
}
