import { setTimeout as sleep } from "node:timers/promises";
import { runService, ServiceError, UsageError } from "@bogie/service";
import { runTask } from "@bogie/service/task";

const scenario = process.argv[2] ?? "";
const bug = () => {
  throw new TypeError("a bug");
};
const endings = {
  failure: () => Promise.reject(new ServiceError("the port is busy")),
  usage: () => Promise.reject(new UsageError("no such flag")),
  defect: bug,
  exception: () => setTimeout(bug),
  rejection: () => setTimeout(async () => bug()),
  chatter: () => setInterval(() => console.log("chatter"), 5),
  stop: ({ stop }) => stop(),
  "endless start": () => new Promise(() => {}),
  "slow open": ({ acquire }) =>
    acquire(
      () => new Promise((go) => process.stdin.once("data", go)),
      () => console.error("closing the late one"),
    ).then(() => console.error("started after the stop")),
};

async function start(lifetime) {
  lifetime.signal.addEventListener("abort", () => scenario === "slow open" && console.log("stopping"));
  for (const name of ["bus", "motors"]) {
    lifetime.onShutdown(async () => {
      console.error(`closing ${name}`);
      if (scenario === "hang") await new Promise(() => {});
      if (scenario === "slow" && name === "motors") await new Promise((go) => process.stdin.once("data", go));
      if (scenario === "bad finalizer" && name === "motors") bug();
    });
  }
  console.log("ready");
  await endings[scenario]?.(lifetime);
}

async function work(signal) {
  console.log("ready");
  if (scenario === "command") await sleep(2 ** 30, undefined, { signal }).catch(() => {});
  console.error("closing motors\nclosing bus");
  return scenario === "result" ? 7 : undefined;
}

const options = { stopTimeoutMs: scenario === "hang" ? 200 : 20_000 };
const isTask = scenario === "command" || scenario === "result";
process.exit(await (isTask ? runTask("app", work, options) : runService("app", start, options)));
