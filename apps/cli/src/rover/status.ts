// `bogie status`: prints the rover's status once, or follows it.
import type { Context } from "@bogie/core";
import { type RoverStatus, type RoverWatch, watchRover } from "@bogie/operator";
import { toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { Screen } from "@bogie/service/command/screen";
import { createMain, defineVerb, type Main, type Verb } from "@bogie/service/command/verb";
import { ServiceError } from "@bogie/service/errors";
import { printableLine } from "@bogie/util/printable";
import { statusLine, statusScreen } from "./describe.ts";
import { joinRover, NAMESPACE } from "./join.ts";

const STATUS_WAIT_MS = 2000;
const REPEAT_MS = 1000;
/** The names of the fields that differ in nearly every status. */
const MEASUREMENT = /(Ms|Rpm|amperes)$/;

interface Display {
  show(status: RoverStatus, routerProblem?: string): void;
  /** If false, a status in which only measurements changed is left for the next repeat. */
  readonly showsEveryStatus: boolean;
}

const statusJson = (status: RoverStatus): string => printableLine(JSON.stringify(status));

const withoutMeasurements = (status: RoverStatus): string =>
  JSON.stringify(status, (key, value) => (MEASUREMENT.test(key) ? 0 : value));

/** Resolves once control has been heard, and the firmware too if control hears it, or when the wait is over. */
function firstStatus(watch: RoverWatch): Promise<RoverStatus> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      listener.close();
      resolve(watch.status);
    };
    const timer = setTimeout(finish, STATUS_WAIT_MS);
    const listener = watch.onStatus(({ control, firmware }) => {
      if (control && (firmware || control.firmware !== "heard")) finish();
    });
  });
}

/** Shows the status on each change and once a second, until a stop. */
async function followStatus(run: Run, ros: Context, watch: RoverWatch, display: Display): Promise<void> {
  let shown = "";
  const show = (): void => {
    const { connection } = ros;
    const { status } = watch;
    display.show(status, connection.connected ? undefined : connection.reason);
    shown = withoutMeasurements(status);
  };
  const listener = watch.onStatus(() => {
    if (display.showsEveryStatus || withoutMeasurements(watch.status) !== shown) show();
  });
  const repeat = setInterval(show, REPEAT_MS);
  try {
    show();
    await run.stopped();
  } finally {
    listener.close();
    clearInterval(repeat);
  }
}

async function followOnScreen(run: Run, ros: Context, watch: RoverWatch): Promise<void> {
  const screen = new Screen(run.host.stdout);
  try {
    await followStatus(run, ros, watch, {
      show: (status, routerProblem) =>
        screen.show([...statusScreen(status, routerProblem), "", "Ctrl-C quits."]),
      showsEveryStatus: true,
    });
  } finally {
    screen.close();
  }
}

export const command: Verb = defineVerb({
  usage: ["bogie status [--once] [--json] [--namespace NS] [--ros-args ...]"],
  description:
    "Shows whether the rover is armed or why not, who drives, the link and the motors' faults.\n" +
    "In a terminal it is a live screen; otherwise a line on each change, and one a second.",
  inputs: {
    once: toggle("Print it once. Exits with 1 if neither drive service is heard"),
    json: toggle("One JSON record a line"),
    namespace: NAMESPACE,
  },
  allowAbbreviations: false,
  async run({ once, json, namespace }, run) {
    run.stopIsSuccess = !once;
    const { ros, node } = await joinRover(run, "status", namespace);
    const watch = watchRover(node);
    const first = await run.unlessStopped(firstStatus(watch));
    if (once) {
      run.print(json ? statusJson(first) : statusScreen(first).join("\n"));
      if (first.control || first.firmware) return;
      throw new ServiceError(
        `no drive service is heard in the namespace ${node.namespace}, domain ${ros.domainId}.`,
      );
    }
    if (run.onTerminal && !json) return followOnScreen(run, ros, watch);
    const format = json ? statusJson : statusLine;
    return followStatus(run, ros, watch, {
      show: (status, routerProblem) => run.print(format(status, routerProblem)),
      showsEveryStatus: false,
    });
  },
});

export const main: Main = createMain("bogie status", command);
