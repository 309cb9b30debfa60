import { createMain, type Main, type VerbGroup } from "@bogie/service/command/verb";

export const command: VerbGroup = {
  verbs: {
    generate: {
      summary: "Make modules from your own interface packages",
      load: async () => (await import("./generate-verb.ts")).generateVerb,
    },
    list: {
      summary: "List the interfaces on this machine",
      load: async () => (await import("./list.ts")).list,
    },
    package: {
      summary: "List the interfaces of one package",
      load: async () => (await import("./list.ts")).onePackage,
    },
    packages: {
      summary: "List the packages that have interfaces",
      load: async () => (await import("./list.ts")).packages,
    },
    proto: {
      summary: "Print a message with its defaults, as YAML",
      load: async () => (await import("./show.ts")).proto,
    },
    show: { summary: "Print an interface's definition", load: async () => (await import("./show.ts")).show },
  },
};

export const main: Main = createMain("bogie interface", command);
