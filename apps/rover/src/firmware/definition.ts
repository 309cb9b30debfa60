import { join } from "node:path";
import type { Context, Node } from "@bogie/core";
import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { parseDeviceAddress } from "@bogie/devices";
import {
  FIRMWARE_PARAMETERS,
  type FirmwareParameters,
  ROVER_NODES,
  resolveKnownParameters,
} from "@bogie/rover";
import { defaultLatchFile } from "@bogie/safety/latch";
import { stateFolder } from "@bogie/safety/state-file";
import { type Configuration, type DefinedNode, defineNode, type NodeScope } from "@bogie/service";
import { messageOf } from "@bogie/util/errors";
import { type BusSettings, NODE_NAME } from "./protocol.ts";

const DEFAULT_ADDRESS = "usb:16d0:117e";

/** What follows from the parameters, the domain and the namespace. */
interface DerivedSettings {
  readonly address: string;
  readonly latchFile: string;
  readonly startsFile: string;
  readonly diagnostics: DiagnosticUpdater | undefined;
  /** What went wrong while these were worked out. */
  readonly problems: readonly string[];
}

export type FirmwareSettings = FirmwareParameters & DerivedSettings;

/** Nothing here throws, because a node with a bad parameter must still brake the wheels. */
function deriveSettings(ros: Context, node: Node, givenAddress: string): DerivedSettings {
  const problems: string[] = [];
  const noteFailure = <Result>(work: () => Result): Result | undefined => {
    try {
      return work();
    } catch (error) {
      problems.push(messageOf(error));
      return undefined;
    }
  };

  const address = givenAddress || DEFAULT_ADDRESS;
  noteFailure(() => parseDeviceAddress(address));
  const defaultFile = defaultLatchFile(ros.domainId, node.namespace);
  // Not in a table, which would trim the path. It must name the very file that holds the latch.
  const latchFile = noteFailure(() =>
    node.declareParameter("emergency_stop_file", defaultFile, {
      description: "Where the emergency stop's latch is kept",
      readOnly: true,
    }),
  );
  return {
    address,
    latchFile: latchFile?.value || defaultFile,
    startsFile: join(stateFolder(ros.domainId, node.namespace), "motor_starts.json"),
    diagnostics: noteFailure(() => new DiagnosticUpdater(node, { hardwareId: address })),
    problems,
  };
}

/** The worker reads the parameters before it has a bus to start the node with, so `start` is given separately. */
export function defineFirmwareNode(
  start: (scope: NodeScope<FirmwareSettings>) => void = () => {},
): DefinedNode<FirmwareSettings> {
  return defineNode({
    name: NODE_NAME,
    description:
      "Turns the rover's wheel commands into CAN frames, and brakes when they stop coming. It keeps the emergency\n" +
      "stop's latch in the file that the parameter emergency_stop_file names, by default in the user's state folder.",
    parameters: {
      can: { default: DEFAULT_ADDRESS, description: "The CAN adapter's device address" },
      ...FIRMWARE_PARAMETERS,
    },
    declareMore: ({ ros, node, parameters }) => deriveSettings(ros, node, parameters.can),
    parameterMistakes: "report",
    otherNodes: ROVER_NODES,
    start,
  });
}

/** Why the rover must not arm, if a parameter is wrong. */
export function findParameterProblem(configuration: Configuration<FirmwareSettings>): string | undefined {
  const problems = [...configuration.parameters.problems];
  if (configuration.parameterProblem) problems.push(configuration.parameterProblem);
  return problems.length > 0 ? problems.join("; ") : undefined;
}

/** If any value is wrong, the others are not trusted either, and the wheels are braked with the defaults. */
export function busSettingsOf({
  parameters,
  parameterProblem,
}: Configuration<FirmwareSettings>): BusSettings {
  return {
    address: parameters.address,
    parameters: resolveKnownParameters(FIRMWARE_PARAMETERS, parameterProblem ? {} : parameters),
  };
}
