import {
  CONTROLLER_PARAMETERS,
  type ControllerParameters,
  ROVER_NODES,
  resolveKnownParameters,
  resolveParameters,
} from "@bogie/rover";
import type { TracePiece } from "@bogie/rover/trace/read";
import { defineNode, type ParameterTable, UsageError } from "@bogie/service";

export interface ParameterChange {
  readonly name: string;
  readonly recorded: unknown;
  readonly replayed: unknown;
}

/** Control's table of parameters, with the recorded values as its defaults. */
function tableWithDefaults(recorded: ControllerParameters): ParameterTable {
  const specs: ParameterTable = CONTROLLER_PARAMETERS;
  return Object.fromEntries(
    Object.entries(recorded).map(([name, value]) => [name, { ...specs[name], default: value }]),
  );
}

/** The recorded parameters, overridden by `args` exactly as those would configure the recorded node. */
export async function parametersFor(
  piece: TracePiece,
  args: readonly string[],
): Promise<{ parameters: ControllerParameters; changes: ParameterChange[] }> {
  // A recording from a later release may hold parameters that this one lacks.
  const recorded = resolveKnownParameters(CONTROLLER_PARAMETERS, piece.parameters);

  const lastSlash = piece.node.lastIndexOf("/");
  const name = piece.node.slice(lastSlash + 1);
  const namespace = piece.node.slice(0, lastSlash) || "/";
  const recordedNode = defineNode({
    name,
    description: "The control node that made the recording.",
    usage: "",
    parameters: tableWithDefaults(recorded),
    parameterMistakes: "report",
    otherNodes: ROVER_NODES,
    createNode: (ros) => ros.createNode(name, { namespace }),
    start() {},
  });
  const given = await recordedNode.readParameters({ args, env: {} });
  if (given.parameterProblem) throw new UsageError(given.parameterProblem);

  const parameters = resolveParameters(CONTROLLER_PARAMETERS, given.parameters);
  const before = new Map(Object.entries(recorded));
  const changes = Object.entries(parameters)
    .map(([key, replayed]) => ({ name: key, recorded: before.get(key), replayed }))
    .filter((change) => String(change.recorded) !== String(change.replayed));
  return { parameters, changes };
}
