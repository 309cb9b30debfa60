import { join } from "node:path";
import type { Context, Node } from "@bogie/core";
import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { parseDeviceAddress } from "@bogie/devices";
import { FIRMWARE_PARAMETERS, ROVER_NODES, resolveParameters } from "@bogie/rover";
import { defaultLatchFile } from "@bogie/safety/latch";
import { stateFolder } from "@bogie/safety/state-file";
import { checkParameters, toError } from "@bogie/service";
import type { BusSettings } from "./handover.ts";

export interface Configuration {
  readonly bus: BusSettings;
  readonly latchFile: string;
  readonly startsFile: string;
  readonly diagnostics: DiagnosticUpdater | undefined;
  /** Why the rover must not arm. */
  readonly problem: string | undefined;
}

/** Declares the node's parameters. A bad one does not throw, as the wheels must still be braked. */
export function configure(ros: Context, node: Node): Configuration {
  const problems: string[] = [];
  const noting = <T>(work: () => T): T | undefined => {
    try {
      return work();
    } catch (error) {
      problems.push(toError(error).message);
      return undefined;
    }
  };
  const text = (name: string, value: string, description: string): string =>
    noting(() => node.declareParameter(name, value, { description, readOnly: true }).value) || value;

  const address = text("can", "usb:16d0:117e", "The CAN adapter's device address");
  noting(() => parseDeviceAddress(address));
  const folder = stateFolder(ros.domainId, node.namespace);
  const latchFile = text(
    "emergency_stop_file",
    defaultLatchFile(ros.domainId, node.namespace),
    "Where the emergency stop's latch is kept",
  );
  const diagnostics = noting(() => new DiagnosticUpdater(node, { hardwareId: address }));
  const { parameters, problem } = checkParameters(ros, node, {
    specs: FIRMWARE_PARAMETERS,
    resolve: (given) => resolveParameters(FIRMWARE_PARAMETERS, given),
    otherNodes: ROVER_NODES,
  });
  if (problem) problems.push(problem);
  return {
    bus: { address, parameters },
    latchFile,
    startsFile: join(folder, "motor_starts.json"),
    diagnostics,
    problem: problems.join("; ") || undefined,
  };
}
