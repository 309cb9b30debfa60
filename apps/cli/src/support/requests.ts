// What `topic pub`, `service call` and `action send_goal` share: a name, a type and values.
import type { InterfaceType, MessageType } from "@bogie/cdr";
import type { Node } from "@bogie/core";
import {
  type Completion,
  type Input,
  optionalOperand,
  toggle,
  type Values,
} from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { UsageError } from "@bogie/service/errors";
import { type Datum, datumMaker, List, Struct } from "../message-yaml/datum.ts";
import { readInput } from "../message-yaml/from-yaml.ts";
import { toFlowYaml } from "../message-yaml/to-yaml.ts";
import { joinGraph } from "./join.ts";
import { nameOperand } from "./listing.ts";
import { completeTypes, type Family, requireEndpoints } from "./lookup.ts";
import { absolute } from "./names.ts";
import { onlyTypeName, resolveType } from "./types.ts";

export type RequestInputs = {
  readonly name: Input<string>;
  readonly type: Input<string | undefined>;
  readonly values: Input<string | undefined>;
  readonly stdin: Input<boolean>;
};

/** What a user writes to use a type: the message, the request or the goal. */
export const inputOf = (type: InterfaceType): MessageType =>
  type.kind === "message" ? type : type.kind === "service" ? type.Request : type.Goal;

/** A default from a peer must not reach a command line. */
function withoutText(datum: Datum): Datum {
  if (datum instanceof List) return List.of(datum.items().map(withoutText));
  if (datum instanceof Struct)
    return new Struct(Array.from(datum.fields, ([name, member]) => [name, withoutText(member)]));
  return typeof datum === "string" ? "" : datum instanceof Uint8Array ? BigInt(datum[0] ?? 0) : datum;
}

function completeValues(family: Family): Completion {
  return async ({ name = "", type = "" }, run) => {
    const { node } = await joinGraph(run);
    const input = inputOf(await resolveType(run, node, family.kind, absolute(name), type));
    return [toFlowYaml(withoutText(datumMaker(input)(input.create())))];
  };
}

export function requestInputs(family: Family): RequestInputs {
  return {
    name: nameOperand(family),
    type: optionalOperand("TYPE", `Default: the type that the ${family.noun} has on the graph`, {
      complete: completeTypes(family),
    }),
    values: optionalOperand("YAML", "Such as '{data: 1}'. A Time may be now, and a Header auto", {
      complete: completeValues(family),
    }),
    stdin: toggle("Read the YAML from standard input"),
  };
}

export interface Request {
  /** Undefined if it was left out. */
  readonly typeName: string | undefined;
  readonly yaml: string;
}

/** The type may be left out, since no type's name looks like YAML's fields. */
export async function readRequest(
  run: Run,
  { type, values, stdin }: Values<RequestInputs>,
): Promise<Request> {
  const isYaml = values === undefined && type !== undefined && /^\s*\{|:(?!:)(?<!::)/.test(type);
  const [typeName, yaml] = isYaml ? [undefined, type] : [type, values];
  if (stdin && yaml !== undefined) throw new UsageError("--stdin cannot be used with YAML.");
  if (!stdin) return { typeName, yaml: yaml ?? "" };
  const piped = await readInput(run);
  // A command before the pipe that failed must not turn into a message of zeros.
  if (piped.trim() === "") throw new UsageError("standard input is empty. Write {} for the defaults.");
  return { typeName, yaml: piped };
}

/** The type that was named, or else the one on the graph. */
export async function typeNameFor(
  run: Run,
  node: Node,
  family: Family,
  name: string,
  given: string | undefined,
): Promise<string> {
  return given ?? onlyTypeName(name, await requireEndpoints(run, node.graph, family, name));
}
