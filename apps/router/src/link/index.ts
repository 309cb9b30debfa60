import { setTimeout as sleep } from "node:timers/promises";
import { connectToRouter, describeNoRouter, LinkMeter } from "@bogie/network/radio";
import {
  acquire,
  attempt,
  parseFlags,
  runCommand,
  runService,
  ServiceError,
  UsageError,
} from "@bogie/service";
import * as Effect from "effect/Effect";
import { toJson, toText } from "./report.ts";

const HELP = `Usage: bogie link [--json] [--watch] [--seconds N]

Shows the routers that are linked to this machine's, each with its round trip, loss and clock offset.
Exits with 1 if there is none.

  --seconds N  How long to measure, at ten probes a second (default 2, at most 10)
  --watch      Keep going, and show the last 100 probes every N seconds
  --json       One JSON object a line`;

const FLAGS = {
  json: { type: "boolean" },
  watch: { type: "boolean" },
  seconds: { type: "string", default: "2" },
} as const;

const show = (args: readonly string[]) =>
  Effect.gen(function* () {
    const { json, watch, seconds } = yield* attempt(() => parseFlags(args, FLAGS));
    const forMs = Number(seconds) * 1000;
    if (!(forMs >= 100 && forMs <= 10_000)) {
      return yield* Effect.fail(
        new UsageError(`--seconds needs a number from 0.1 to 10, not ${JSON.stringify(seconds)}.`),
      );
    }
    const transport = yield* acquire(
      () => connectToRouter(process.env.BOGIE_ROUTER),
      (opened) => opened.close(),
    );
    const meter = new LinkMeter(transport);
    for (let isFirst = true; ; isFirst = false) {
      const period = sleep(forMs, undefined, { ref: false });
      const survey = yield* attempt(() => meter.measure(forMs));
      const noRouter = `${describeNoRouter(transport)}.`;
      if (!survey && isFirst) return yield* Effect.fail(new ServiceError(noRouter));
      if (watch && !json) console.clear();
      if (survey) console.log(json ? toJson(survey) : toText(survey));
      else console.error(noRouter);
      if (!watch) return survey?.peers.length ? 0 : 1;
      yield* attempt(() => period);
    }
  });

export async function main(args: readonly string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(HELP);
    return 0;
  }
  return (args.includes("--watch") ? runService : runCommand)("bogie link", show(args));
}
