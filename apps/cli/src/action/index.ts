import { createMain, type Main, type VerbGroup } from "@bogie/service/command/verb";

export const command: VerbGroup = {
  verbs: {
    info: {
      summary: "Show an action's servers and clients",
      load: async () => (await import("./inspect.ts")).info,
    },
    list: { summary: "List the actions", load: async () => (await import("./inspect.ts")).list },
    send_goal: {
      summary: "Send a goal and wait for its result",
      load: async () => (await import("./send-goal.ts")).sendGoal,
    },
    type: { summary: "Print an action's type", load: async () => (await import("./inspect.ts")).type },
  },
};

export const main: Main = createMain("bogie action", command);
