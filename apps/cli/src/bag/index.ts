import { createMain, type Main, type VerbGroup } from "@bogie/service/command/verb";

export const command: VerbGroup = {
  verbs: {
    export: {
      summary: "Write a bag as CSV or JSON Lines",
      load: async () => (await import("./export.ts")).verb,
    },
    info: { summary: "Show what a bag holds", load: async () => (await import("./info.ts")).verb },
    play: { summary: "Publish a bag's messages", load: async () => (await import("./play.ts")).verb },
    record: { summary: "Record topics and channels", load: async () => (await import("./record.ts")).verb },
    recover: {
      summary: "Copy what is left of a cut or damaged bag",
      load: async () => (await import("./recover.ts")).verb,
    },
  },
};

export const main: Main = createMain("bogie bag", command);
