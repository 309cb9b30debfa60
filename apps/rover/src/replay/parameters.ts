import { InvalidArgumentError, init } from "@bogie/core";
import { MemoryRouter } from "@bogie/core/testing";
import {
  CONTROLLER_PARAMETERS,
  type ControllerParameters,
  ROVER_NODES,
  resolveParameters,
} from "@bogie/rover";
import type { TracePiece } from "@bogie/rover/trace/read";
import { checkParameters, UsageError } from "@bogie/service";

export interface ParameterChange {
  readonly name: string;
  readonly recorded: unknown;
  readonly replayed: unknown;
}

/** The recorded parameters, overridden by `args` exactly as those would configure the recorded node. */
export async function parametersFor(
  piece: TracePiece,
  args: readonly string[],
): Promise<{ parameters: ControllerParameters; changes: ParameterChange[] }> {
  const known = Object.entries(piece.parameters).filter(([name]) =>
    Object.hasOwn(CONTROLLER_PARAMETERS, name),
  );
  const recorded = resolveParameters(CONTROLLER_PARAMETERS, Object.fromEntries(known));
  const before = new Map(Object.entries(recorded));
  const specs = Object.fromEntries(
    Object.entries(CONTROLLER_PARAMETERS).map(([name, spec]) => [name, { ...spec, value: before.get(name) }]),
  );
  const offline = { args, env: {}, transport: new MemoryRouter().connect(), logSink: () => {} };
  const ros = await init(offline).catch((error) => {
    throw error instanceof InvalidArgumentError ? new UsageError(error.message) : error;
  });
  try {
    const split = piece.node.lastIndexOf("/");
    const node = ros.createNode(piece.node.slice(split + 1), {
      namespace: piece.node.slice(0, split) || "/",
    });
    const { parameters, problem } = checkParameters(ros, node, {
      specs,
      resolve: (given) => resolveParameters(CONTROLLER_PARAMETERS, given),
      otherNodes: ROVER_NODES,
    });
    if (problem) throw new UsageError(problem);
    const changes = Object.entries(parameters)
      .map(([name, replayed]) => ({ name, recorded: before.get(name), replayed }))
      .filter((change) => String(change.recorded) !== String(change.replayed));
    return { parameters, changes };
  } finally {
    await ros.shutdown();
  }
}
