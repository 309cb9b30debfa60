import type { Context } from "@bogie/core";
import { type RoverStatus, type RoverWatch, watchRover } from "@bogie/operator";
import {
  acquire,
  attempt,
  type Program,
  parseFlags,
  runCommand,
  runService,
  ServiceError,
} from "@bogie/service";
import { Screen } from "@bogie/service/command/screen";
import { printableLine } from "@bogie/util/printable";
import * as Effect from "effect/Effect";
import { statusLine, statusScreen } from "./describe.ts";
import { joinRover, NAMESPACE_FLAG, NAMESPACE_HELP, ownArguments } from "./join.ts";

const HELP = `Usage: bogie status [--once] [--json] [--namespace NS] [--ros-args ...]

Shows whether the rover is armed or why not, who drives, the link and the motors' faults.
In a terminal it is a live screen; otherwise a line on each change, and one a second.

  --once          Print it once. Exits with 1 if neither drive service is heard
  --json          One JSON record a line
${NAMESPACE_HELP}`;

const FLAGS = { once: { type: "boolean" }, json: { type: "boolean" }, ...NAMESPACE_FLAG } as const;
const STATUS_WAIT_MS = 2000;
const BEAT_MS = 1000;

type Show = (status: RoverStatus, routerProblem?: string) => void;

const showJson: Show = (status) => console.log(printableLine(JSON.stringify(status)));
const showLine: Show = (status, routerProblem) => console.log(statusLine(status, routerProblem));
const showTable: Show = (status) => console.log(statusScreen(status).join("\n"));

/** Resolves once every service that can be expected has been heard, or the wait is over. */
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

/** Returns the function that ends it. */
function follow(ros: Context, watch: RoverWatch, show: Show, isLive: boolean): () => void {
  let shown = "";
  const update = (onBeat: boolean): void => {
    const { connection } = ros;
    const { status } = watch;
    const gist = JSON.stringify(status, (key, value) => (/(Ms|Rpm|amperes)$/.test(key) ? 0 : value));
    if (onBeat || gist !== shown) show(status, connection.connected ? undefined : connection.reason);
    shown = gist;
  };
  const listener = watch.onStatus(() => update(isLive));
  const beat = setInterval(() => update(true), BEAT_MS);
  update(true);
  return () => {
    listener.close();
    clearInterval(beat);
  };
}

const status = (args: readonly string[]): Program =>
  Effect.gen(function* () {
    const { once, json, namespace } = yield* attempt(() => parseFlags(ownArguments(args), FLAGS));
    const { ros, node } = yield* joinRover("status", { args, namespace });
    const watch = watchRover(node);
    const first = yield* attempt(() => firstStatus(watch));
    if (once) {
      (json ? showJson : showTable)(first);
      if (first.control || first.firmware) return;
      const problem = `no drive service is heard in the namespace ${node.namespace}, domain ${ros.domainId}.`;
      return yield* Effect.fail(new ServiceError(problem));
    }
    const onScreen = !json && process.stdout.isTTY && process.env.TERM !== "dumb";
    const screen = yield* acquire(
      () => (onScreen ? new Screen(process.stdout) : undefined),
      (opened) => opened?.close(),
    );
    const showScreen: Show = (...state) => screen?.show([...statusScreen(...state), "", "Ctrl-C quits."]);
    yield* acquire(
      () => follow(ros, watch, screen ? showScreen : json ? showJson : showLine, screen !== undefined),
      (end) => end(),
    );
    return yield* Effect.never;
  });

export async function main(args: readonly string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(HELP);
    return 0;
  }
  return (args.includes("--once") ? runCommand : runService)("bogie status", status(args));
}
