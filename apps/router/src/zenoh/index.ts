// `bogie router`, and what tests need to start a router of their own.
import { createMain, type Main, type VerbGroup } from "@bogie/service/command/verb";

export { findRouter } from "./binary/locate.ts";
export { type RouterProcess, startRouterProcess } from "./process/start.ts";

export const command: VerbGroup = {
  loadDefault: async () => (await import("./serve.ts")).serve,
  verbs: {
    build: {
      summary: "Build the router if there is none, or the optimised one with --release",
      load: async () => (await import("./build-verb.ts")).build,
    },
  },
};

export const main: Main = createMain("bogie router", command);
