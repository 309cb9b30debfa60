import { freePort } from "@bogie/process";
import { findRouter, type RouterProcess, startRouterProcess } from "@bogie/router-app/zenoh";
import { cleanUpLater } from "./cleanup.ts";

export interface RouterOptions {
  /** Endpoints of other routers. */
  connect?: readonly string[];
  /** Overrides of deploy/router.json5, by path: `{ "transport/link/tx/lease": 2000 }`. */
  config?: Record<string, unknown>;
}

export interface TestRouter {
  /** For BOGIE_ROUTER. */
  readonly url: string;
  /** For Zenoh peers: `tcp/127.0.0.1:PORT`. */
  readonly endpoint: string;
  readonly port: number;
  readonly webSocketPort: number;
  readonly pid: number | undefined;
  readonly log: readonly string[];
  /** For SIGSTOP and SIGCONT. */
  signal(signal: NodeJS.Signals): void;
  /** Ends the router with SIGKILL. */
  kill(): Promise<void>;
  /** Starts it again on the same ports, after killing it if it still runs. */
  restart(): Promise<void>;
  stop(): Promise<void>;
}

export function routerBinary(): string {
  const binary = findRouter();
  if (!binary) throw new Error("There is no router. Run `npm run setup`, or set BOGIE_ROUTER_BIN.");
  return binary;
}

/** Starts the real router on free loopback ports, configured like `bogie router`. It is stopped after the test. */
export async function startRouter({ connect = [], config }: RouterOptions = {}): Promise<TestRouter> {
  const port = await freePort();
  const webSocketPort = await freePort();
  const endpoint = `tcp/127.0.0.1:${port}`;
  const settings = {
    webSocket: { host: "127.0.0.1", port: webSocketPort },
    port,
    listen: [endpoint],
    connect,
    config,
  };
  const log: string[] = [];
  let current: RouterProcess | undefined;

  const router: TestRouter = {
    url: `ws://127.0.0.1:${webSocketPort}`,
    endpoint,
    port,
    webSocketPort,
    log,
    get pid() {
      return current?.pid;
    },
    signal: (signal) => current?.signal(signal),
    async kill() {
      current?.signal("SIGKILL");
      await current?.exited;
    },
    async restart() {
      await router.kill();
      current = await startRouterProcess(routerBinary(), settings, (line) => log.push(line));
      await current.ready;
    },
    async stop() {
      await current?.stop();
    },
  };
  cleanUpLater(router.stop);
  await router.restart();
  return router;
}
