// What `bogie stop` and `bogie status` share.
import { type Input, option, text } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { connect, type Joined } from "../support/graph/join.ts";

export const NAMESPACE: Input<string | undefined> = option(
  "NS",
  text,
  "The rover's namespace. --ros-args -r __ns:=NS does the same",
);

/** Joins the graph until the verb ends, with a hidden node in the rover's namespace. */
export async function joinRover(run: Run, verbName: string, namespace: string | undefined): Promise<Joined> {
  const ros = await connect(run.rosArguments, run.host.env);
  run.defer(() => ros.shutdown());
  run.signal.throwIfAborted();
  const absoluteNamespace = namespace?.replace(/^\/?/, "/");
  const node = ros.createNode(`_bogie_${verbName}_${process.pid}`, { namespace: absoluteNamespace });
  return { ros, node };
}
