import { createMain, type Main, type VerbGroup } from "@bogie/service/command/verb";

export const command: VerbGroup = {
  verbs: {
    delete: { summary: "Delete a parameter", load: async () => (await import("./write.ts")).remove },
    describe: {
      summary: "Show parameters' types and constraints",
      load: async () => (await import("./read.ts")).describe,
    },
    dump: {
      summary: "Print a node's parameters as a parameter file",
      load: async () => (await import("./read.ts")).dump,
    },
    get: { summary: "Print a parameter's value", load: async () => (await import("./read.ts")).get },
    list: { summary: "List parameters", load: async () => (await import("./read.ts")).list },
    load: {
      summary: "Set a node's parameters from a file",
      load: async () => (await import("./write.ts")).load,
    },
    set: { summary: "Set a parameter", load: async () => (await import("./write.ts")).set },
  },
};

export const main: Main = createMain("bogie param", command);
