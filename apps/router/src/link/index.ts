// `bogie link`: measures the links between this machine's router and the others.
import { connectToRouter, describeNoRouter, LinkMeter } from "@bogie/network/radio";
import { numberBetween, option, toggle } from "@bogie/service/command/inputs";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { toJson, toText } from "./report.ts";

export const command: Verb = defineVerb({
  description:
    "Shows the routers that are linked to this machine's, each with its round trip, loss and clock offset.\n" +
    "Exits with 1 if there is none.",
  inputs: {
    seconds: option(
      "N",
      numberBetween(0.1, 10),
      "How long to measure, at ten probes a second (default 2, at most 10)",
      { default: 2 },
    ),
    watch: toggle("Keep going, and show the last 100 probes every N seconds"),
    json: toggle("One JSON object a line"),
  },
  allowAbbreviations: false,
  allowRosArguments: false,
  async run({ seconds, watch, json }, run) {
    run.stopIsSuccess = watch;
    const periodMs = seconds * 1000;
    const transport = await connectToRouter(run.host.env.BOGIE_ROUTER);
    run.defer(() => transport.close());
    const meter = new LinkMeter(transport);
    for (let isFirst = true; ; isFirst = false) {
      const nextReportAt = performance.now() + periodMs;
      const report = await run.unlessStopped(meter.measure(periodMs));
      const noRouter = `${describeNoRouter(transport)}.`;
      if (!report && isFirst) throw new ServiceError(noRouter);
      if (watch && !json) console.clear();
      if (report) run.print(json ? toJson(report) : toText(report));
      else run.warn(noRouter);
      if (!watch) return report?.peers.length ? 0 : 1;
      // A measurement that finds no router ends early.
      await run.sleep(nextReportAt - performance.now());
      run.signal.throwIfAborted();
    }
  },
});

export const main: Main = createMain("bogie link", command);
