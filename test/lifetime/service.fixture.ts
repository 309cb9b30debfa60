import { acquire, attempt, runCommand, runService, ServiceError, UsageError } from "@bogie/service";
import * as Effect from "effect/Effect";

const scenario = process.argv[2] ?? "";
const later = (work: () => unknown) =>
  Effect.andThen(
    Effect.sync(() => setTimeout(work)),
    Effect.never,
  );
const bug = () => {
  throw new TypeError("a bug");
};
const endings = {
  result: Effect.succeed(7),
  failure: Effect.fail(new ServiceError("the port is busy")),
  usage: attempt(() => Promise.reject(new UsageError("no such flag"))),
  defect: Effect.sync(bug),
  exception: later(bug),
  rejection: later(async () => bug()),
  chatter: later(() => setInterval(() => console.log("chatter"), 5)),
};

const program = Effect.gen(function* () {
  for (const name of ["bus", "motors"]) {
    yield* acquire(
      () => name,
      async () => {
        console.error(`closing ${name}`);
        if (scenario === "hang") await new Promise(() => {});
        if (scenario === "slow" && name === "motors")
          await new Promise((go) => process.stdin.once("data", go));
        if (scenario === "bad finalizer" && name === "motors") bug();
      },
    );
  }
  console.log("ready");
  return yield* endings[scenario] ?? Effect.never;
});

const run = scenario === "command" ? runCommand : runService;
process.exit(await run("app", program, { stopTimeoutMs: scenario === "hang" ? 200 : 20_000 }));
