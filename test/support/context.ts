import { type Context, type InitOptions, init, type LogRecord } from "@bogie/core";
import { cleanUpLater } from "./cleanup.ts";

/** Connects this process to a test's router, and collects its log in `logs`. It is shut down after the test. */
export async function joinGraph(
  { url }: { readonly url: string },
  options: InitOptions = {},
): Promise<Context & { logs: LogRecord[] }> {
  const logs: LogRecord[] = [];
  const ros = await init({
    router: url,
    args: [],
    env: { BOGIE_TRANSPORT: process.env.BOGIE_TRANSPORT, XDG_CACHE_HOME: process.env.XDG_CACHE_HOME },
    logSink: (record) => logs.push(record),
    ...options,
  });
  cleanUpLater(() => ros.shutdown());
  return Object.assign(ros, { logs });
}
