import { createMain, type Main, type VerbGroup } from "@bogie/service/command/verb";

export const command: VerbGroup = {
  verbs: {
    call: { summary: "Call a service", load: async () => (await import("./call.ts")).call },
    echo: {
      summary: "Print a service's requests and responses",
      load: async () => (await import("./echo.ts")).echo,
    },
    find: { summary: "List the services of one type", load: async () => (await import("./inspect.ts")).find },
    info: {
      summary: "Show a service's type, servers and clients",
      load: async () => (await import("./inspect.ts")).info,
    },
    list: { summary: "List the services", load: async () => (await import("./inspect.ts")).list },
    type: { summary: "Print a service's type", load: async () => (await import("./inspect.ts")).type },
  },
};

export const main: Main = createMain("bogie service", command);
