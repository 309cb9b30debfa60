// Starts Zenoh's router as a child process, and waits until it listens.
import { setTimeout as sleep } from "node:timers/promises";
import { accepts, type Child, describeExit, plainOutput, startChild, tryListening } from "@bogie/process";
import { ServiceError } from "@bogie/service/errors";
import { messageOf } from "@bogie/util/errors";
import { configFile } from "../binary/locate.ts";
import { UNROUTED_LOGGER } from "./half-open.ts";

export interface Address {
  readonly host: string;
  readonly port: number;
}

export interface RouterSettings {
  readonly webSocket: Address;
  /** Zenoh's loopback TCP port, where stock nodes look. */
  readonly port: number;
  /** Every Zenoh endpoint to listen on. One of them covers `port`. */
  readonly listen: readonly string[];
  readonly connect: readonly string[];
  /** Values that override the configuration file, by path, such as `transport/link/tx/lease`. */
  readonly config?: Readonly<Record<string, unknown>> | undefined;
  /** Added to this process's environment. */
  readonly env?: NodeJS.ProcessEnv | undefined;
}

export interface RouterProcess extends Child {
  /** Resolves when both ports answer. On a rejection the process has ended. */
  readonly ready: Promise<void>;
}

const READY_TIMEOUT_MS = 30_000;
const READY_POLL_MS = 20;
const STOP_GRACE_MS = 1000;
/** The most lines of the log that are held back while Zenoh starts. */
const MAX_EARLY_LINES = 100;
/** How many of them the error quotes if Zenoh exits. */
const QUOTED_LINES = 5;
const MIB = 1024 * 1024;
/** Makes glibc reuse the memory of large messages. By default it frees each, and the next costs a fault per page. */
const HEAP_SETTINGS = {
  MALLOC_MMAP_THRESHOLD_: process.env.MALLOC_MMAP_THRESHOLD_ ?? String(16 * MIB),
  MALLOC_TRIM_THRESHOLD_: process.env.MALLOC_TRIM_THRESHOLD_ ?? String(32 * MIB),
};
/** The plugin logs this when it cannot have its port, and the router carries on without it. */
const WEB_SOCKET_FAILED = "Unable to start TcpListener";
/** The plugin logs this as an error for each connection that only checks whether its port is open, as ours do. */
const PORT_PROBED = "Handshake not finished";

function routerArguments(settings: RouterSettings): string[] {
  // The program overrides the file's mode with "peer", and only --cfg can override that.
  const config = { mode: "router", ...settings.config };
  return [
    `--config=${configFile()}`,
    `--ws-port=${settings.webSocket.host}:${settings.webSocket.port}`,
    ...settings.listen.map((endpoint) => `--listen=${endpoint}`),
    ...settings.connect.map((endpoint) => `--connect=${endpoint}`),
    ...Object.entries(config).map(([path, value]) => `--cfg=${path}:${JSON.stringify(value)}`),
  ];
}

async function requireFree({ host, port }: Address, remedy: string): Promise<void> {
  try {
    await tryListening(host, port);
  } catch (error) {
    const code = error instanceof Error && "code" in error ? error.code : undefined;
    throw new ServiceError(
      code === "EADDRINUSE"
        ? `port ${port} on ${host} is in use, perhaps by another router. Stop that program, or ${remedy}.`
        : `cannot listen on ${host}:${port} (${code ?? messageOf(error)}). Please ${remedy}.`,
    );
  }
}

export async function requireFreePorts({ port, webSocket }: RouterSettings): Promise<void> {
  await requireFree({ host: "127.0.0.1", port }, "choose another port with --port");
  await requireFree(webSocket, "choose another port in BOGIE_ROUTER or with --ws-port");
}

/** Starts Zenoh's router. `onLine` gets its log. */
export async function startRouterProcess(
  binary: string,
  settings: RouterSettings,
  onLine: (line: string) => void,
): Promise<RouterProcess> {
  const zenoh = { host: "127.0.0.1", port: settings.port };
  await requireFreePorts(settings);

  let failure: string | undefined;
  const earlyLines: string[] = [];
  let isReady = false;
  const child = startChild({
    command: binary,
    args: routerArguments(settings),
    env: { ...HEAP_SETTINGS, ...settings.env, RUST_LOG: logFilter(process.env.RUST_LOG), NO_COLOR: "1" },
    graceMs: STOP_GRACE_MS,
    onLine(raw) {
      const line = plainOutput(raw);
      if (line.includes(WEB_SOCKET_FAILED)) {
        const { host, port } = settings.webSocket;
        const cause = line.split(WEB_SOCKET_FAILED)[1]?.trim();
        failure ??= `cannot listen on ${host}:${port} (${cause}). Stop the program that has the port, or choose another in BOGIE_ROUTER.`;
        void child.stop();
      }
      if (line.includes(PORT_PROBED)) return;
      // Until it is ready, the log is held back, so that a failure to start is one message.
      if (isReady || earlyLines.length >= MAX_EARLY_LINES) onLine(line);
      else earlyLines.push(line);
    },
  });
  void child.exited.then((exit) => {
    failure ??= [`${binary} ${describeExit(exit)}`, ...earlyLines.filter(Boolean).slice(-QUOTED_LINES)].join(
      "\n  ",
    );
  });

  const waitUntilReady = async (): Promise<void> => {
    const deadline = performance.now() + READY_TIMEOUT_MS;
    for (const { host, port } of [zenoh, settings.webSocket]) {
      while (!failure && !(await accepts(host, port))) {
        if (performance.now() > deadline) failure = `${binary} did not open ${host}:${port} in time.`;
        await sleep(READY_POLL_MS);
      }
    }
    if (failure) {
      await child.stop();
      throw new ServiceError(failure);
    }
    isReady = true;
    for (const line of earlyLines.splice(0)) onLine(line);
  };
  const ready = waitUntilReady();
  ready.catch(() => {}); // A caller that is stopping no longer waits for it.
  return { ...child, ready };
}

/**
 * Zenoh's RUST_LOG. Whatever the user asks for, two modules' errors stay on, since they are the only signs of
 * a busy port and of a half-open link.
 */
function logFilter(wanted: string | undefined): string {
  if (!wanted) return "warn";
  if (/^(error|warn|info|debug|trace)\b/.test(wanted)) return wanted;
  const missing = ["zenoh_plugin_remote_api", UNROUTED_LOGGER].filter((module) => !wanted.includes(module));
  return [wanted, ...missing.map((module) => `${module}=error`)].join(",");
}
