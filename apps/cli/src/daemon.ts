import { createMain, defineVerb, type Main, type Verb, type VerbGroup } from "@bogie/service/command/verb";

const NO_DAEMON =
  "Bogie has no daemon: each command reads the graph from the router, so no list is ever stale.";

const explain = {
  summary: "Do nothing, successfully",
  load: async (): Promise<Verb> =>
    defineVerb({ description: NO_DAEMON, inputs: {}, run: (_, run) => run.print(NO_DAEMON) }),
};

/** It exists only because scripts and tutorials restart `ros2`'s daemon to refresh its lists. */
export const command: VerbGroup = { verbs: { start: explain, status: explain, stop: explain } };

export const main: Main = createMain("bogie daemon", command);
