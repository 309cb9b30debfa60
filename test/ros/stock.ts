import { startProcess, type TestProcess, type TestRouter } from "../support/index.ts";

/** Stock nodes as they ship, except that they use the test's router and stay on loopback. */
export function stockEnvironment({ endpoint }: TestRouter): Record<string, string> {
  const overrides = [
    `connect/endpoints=["${endpoint}"]`,
    'listen/endpoints=["tcp/127.0.0.1:0"]',
    "scouting/multicast/enabled=false",
  ];
  return {
    RMW_IMPLEMENTATION: "rmw_zenoh_cpp",
    ROS_DOMAIN_ID: "0",
    ZENOH_CONFIG_OVERRIDE: overrides.join(";"),
    PYTHONUNBUFFERED: "1",
  };
}

export function startRos2(router: TestRouter, ...args: string[]): TestProcess {
  return startProcess("ros2", args, { env: stockEnvironment(router) });
}

/** Runs a `ros2` command until it exits, and returns what it printed. */
export async function ros2(router: TestRouter, ...args: string[]): Promise<string> {
  // Zenoh logs to standard output, where its lines would mix with the command's.
  const command = startProcess("ros2", args, { env: { ...stockEnvironment(router), RUST_LOG: "off" } });
  if ((await command.exitCode()) !== 0) throw new Error(`ros2 ${args.join(" ")} failed:\n${command.output}`);
  return command.stdout;
}
