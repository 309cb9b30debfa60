// What the commands `bogie station` and `bogie foxglove` share, besides their flags.
import type { Context } from "@bogie/core";
import { initService, UsageError } from "@bogie/service";
import type { VerbSettings } from "@bogie/service/command/definition";
import type { Run } from "@bogie/service/command/run";

export const GATE_SETTINGS: Pick<VerbSettings, "allowAbbreviations" | "allowBareRemappings"> = {
  // A mistyped flag must never be taken for --insecure or --new-tokens.
  allowAbbreviations: false,
  allowBareRemappings: true,
};

/** Joins the graph for as long as the command runs. The process is unhealthy while it has no router. */
export async function joinGraph(run: Run): Promise<Context> {
  const ros = await initService({ args: run.rosArguments });
  run.defer(() => ros.shutdown());
  const [unexpected] = ros.args;
  if (unexpected !== undefined) throw new UsageError(`unexpected argument ${JSON.stringify(unexpected)}.`);
  run.signal.throwIfAborted();
  return ros;
}
