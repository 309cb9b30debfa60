import { createMain, type Main, type VerbGroup } from "@bogie/service/command/verb";

export const command: VerbGroup = {
  verbs: {
    info: {
      summary: "Show what a node publishes, subscribes to and serves",
      load: async () => (await import("./verbs.ts")).info,
    },
    list: { summary: "List the nodes", load: async () => (await import("./verbs.ts")).list },
  },
};

export const main: Main = createMain("bogie node", command);
