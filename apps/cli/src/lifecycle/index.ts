import { createMain, type Main, type VerbGroup } from "@bogie/service/command/verb";

export const command: VerbGroup = {
  verbs: {
    get: { summary: "Print a node's state", load: async () => (await import("./verbs.ts")).get },
    list: { summary: "List a node's transitions", load: async () => (await import("./verbs.ts")).list },
    nodes: {
      summary: "List the nodes that have a lifecycle",
      load: async () => (await import("./verbs.ts")).nodes,
    },
    set: { summary: "Make a transition", load: async () => (await import("./verbs.ts")).set },
  },
};

export const main: Main = createMain("bogie lifecycle", command);
