import { createMain, type Main, type VerbGroup } from "@bogie/service/command/verb";

export const command: VerbGroup = {
  verbs: {
    bw: { summary: "Show a topic's bandwidth", load: async () => (await import("./measure.ts")).bw },
    delay: {
      summary: "Show how old a topic's header stamps are on arrival",
      load: async () => (await import("./measure.ts")).delay,
    },
    echo: { summary: "Print a topic's messages", load: async () => (await import("./echo.ts")).echo },
    find: { summary: "List the topics of one type", load: async () => (await import("./inspect.ts")).find },
    hz: { summary: "Show a topic's rate", load: async () => (await import("./measure.ts")).hz },
    info: {
      summary: "Show a topic's type, publishers and subscriptions",
      load: async () => (await import("./inspect.ts")).info,
    },
    list: { summary: "List the topics and channels", load: async () => (await import("./inspect.ts")).list },
    pub: { summary: "Publish a message", load: async () => (await import("./pub.ts")).pub },
    type: { summary: "Print a topic's type", load: async () => (await import("./inspect.ts")).type },
  },
};

export const main: Main = createMain("bogie topic", command);
