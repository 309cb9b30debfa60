import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join, posix } from "node:path";
import type { Context } from "@bogie/core";
import { decodeParameterFile } from "@bogie/core/parameter-files";
import { Bool } from "@bogie/msgs/std_msgs";

const MAX_LATCH_BYTES = 4096;

/** Calls `abort`, now or later, if the graph shows a firmware node or an emergency stop. */
export function watchGraph(ros: Context, abort: (reason: string) => void): void {
  // Whatever its name, a firmware node is known by its service. One bus has many addresses, so any such node counts.
  const look = (): void => {
    const rival = ros.graph
      .getEndpoints({ kind: "service" })
      .find(({ name }) => name.endsWith("/drive_motors_status"));
    if (rival) abort(`the firmware node ${JSON.stringify(rival.node.fullName)} is running. Stop it first`);
  };
  ros.graph.onChange(look);
  look();
  ros.createNode("bogie_doctor").createSubscription(Bool, "emergency_stop", ({ data }) => {
    if (data) abort("an emergency stop was sent");
  });
}

/** Where the firmware node of that full name keeps its latch, unless a parameter says otherwise. */
export function defaultLatchFile(domainId: number, node: string): string {
  const given = process.env.XDG_STATE_HOME ?? "";
  const root = isAbsolute(given) ? given : join(homedir(), ".local", "state");
  return join(root, "bogie", `domain-${domainId}`, posix.dirname(node), "emergency_stop.json");
}

/** As for the firmware node, an unreadable file means latched. */
export function isLatched(path: string): boolean {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return false;
    if (!stats.isFile() || stats.size > MAX_LATCH_BYTES) return true;
    const state = JSON.parse(decodeParameterFile(readFileSync(path)));
    return state.version !== 1 || state.latched !== false;
  } catch {
    return true;
  }
}
