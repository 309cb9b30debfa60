import { createMain, type Main, type VerbGroup } from "@bogie/service/command/verb";

const reading = () => import("./read.ts");

export const command: VerbGroup = {
  verbs: {
    create: { summary: "Make a TypeScript package", load: async () => (await import("./create.ts")).create },
    executables: {
      summary: "List the executables of packages",
      load: async () => (await reading()).executables,
    },
    list: { summary: "List the packages", load: async () => (await reading()).list },
    prefix: { summary: "Show where a package is", load: async () => (await reading()).prefix },
  },
};

export const main: Main = createMain("bogie pkg", command);
