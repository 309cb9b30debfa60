import { MemoryRouter } from "@bogie/transport";
import type { Context } from "./context.ts";
import { type InitOptions, init } from "./init.ts";
import type { LogRecord } from "./logging/logger.ts";
import { ManualClock } from "./time/manual-clock.ts";

export { ManualClock, MemoryRouter };

const MAX_LOG_RECORDS = 10_000;

/** A ROS graph in memory on a manual clock. Nothing in it keeps the process alive, so it needs no clean-up. */
export class TestGraph {
  readonly router: MemoryRouter = new MemoryRouter();
  readonly clock: ManualClock = new ManualClock();
  /** The last 10,000 records that its contexts logged. They do not go to the console. */
  readonly logs: LogRecord[] = [];

  /** Creates a context on this graph, as if in a separate process. The real arguments and environment are ignored. */
  init(options: InitOptions = {}): Promise<Context> {
    const logSink = (record: LogRecord): void => {
      this.logs.push(record);
      if (this.logs.length > MAX_LOG_RECORDS) this.logs.shift();
    };
    return init({
      args: [],
      env: {},
      logSink,
      transport: this.router.connect(),
      clock: this.clock,
      ...options,
    });
  }
}
