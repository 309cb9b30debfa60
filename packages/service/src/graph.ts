import { type Context, type InitOptions, InvalidArgumentError, init } from "@bogie/core";
import { UsageError } from "./errors.ts";
import { addHealthCheck } from "./health.ts";

/** For a health check: why the process is cut off from the graph, if it is. */
export const connectionProblem = ({ connection }: Context): string | undefined =>
  connection.connected ? undefined : `no router (${connection.reason})`;

/** `init` for a service. Until `shutdown`, it is unhealthy without a router. Bad ROS arguments are a `UsageError`. */
export async function initService(options: InitOptions): Promise<Context> {
  let ros: Context | undefined;
  const removeCheck = addHealthCheck(() => (ros ? connectionProblem(ros) : "starting"));
  try {
    ros = await init(options);
  } catch (error) {
    removeCheck();
    throw error instanceof InvalidArgumentError ? new UsageError(error.message) : error;
  }
  ros.spin().then(removeCheck, removeCheck);
  return ros;
}
