// Feeds a bag's control trace through the controller again, and counts where the outputs differ.
import type { Bag } from "@bogie/bag/bag";
import { ControlTrace, TRACE_CHANNEL } from "@bogie/rover/trace/format";
import { readTrace, type TracePiece } from "@bogie/rover/trace/read";
import { Replay, type ReplayedStep } from "@bogie/rover/trace/replay";
import { ServiceError } from "@bogie/service/errors";
import { messageOf } from "@bogie/util/errors";
import { type ParameterChange, parametersFor } from "./parameters.ts";

/** A report keeps only this many of the latest changes of the stop reason. */
const MAX_STOPS = 1000;

interface Moment {
  /** Since the run's first step in the bag, by control's monotonic clock. */
  readonly seconds: number;
}

/** The outcome for one control process. */
export interface RunReport {
  readonly node: string;
  /** The time of its first step, in nanoseconds since the Unix epoch. */
  readonly startTime: bigint;
  readonly changedParameters: readonly ParameterChange[];
  seconds: number;
  steps: number;
  commands: number;
  gaps: number;
  /** The recorded stop reason at the start, and each change of it. Null means armed. */
  readonly stops: (Moment & { readonly stop: string | null })[];
  differingSteps: number;
  firstDifference: (Moment & Omit<ReplayedStep, "now">) | null;
}

interface RunInProgress {
  readonly replay: Replay;
  readonly report: RunReport;
  readonly firstStepAt: number;
}

function readPiece(data: Uint8Array): TracePiece {
  try {
    return readTrace(data);
  } catch (error) {
    throw new ServiceError(`the bag's trace is unreadable: ${messageOf(error)}`);
  }
}

async function startRun(
  piece: TracePiece,
  publishTime: bigint,
  args: readonly string[],
): Promise<RunInProgress> {
  const { parameters, changes } = await parametersFor(piece, args);
  const times = piece.events.flatMap((event) => (event.kind === "step" ? event.now : []));
  const [firstStepAt = 0] = times;
  const lastStepAt = times.at(-1) ?? 0;
  // A piece is published right after its last step, which relates control's monotonic clock to the system's.
  const startTime = publishTime - BigInt(Math.round((lastStepAt - firstStepAt) * 1e6));
  const counts = { seconds: 0, steps: 0, commands: 0, gaps: 0, differingSteps: 0 };
  return {
    replay: new Replay(parameters),
    firstStepAt,
    report: {
      node: piece.node,
      startTime,
      changedParameters: changes,
      ...counts,
      stops: [],
      firstDifference: null,
    },
  };
}

function replayPiece({ replay, report, firstStepAt }: RunInProgress, piece: TracePiece): void {
  for (const { now, ...step } of replay.feed(piece)) {
    const seconds = (now - firstStepAt) / 1000;
    const { stop, speeds } = step.recorded;
    report.seconds = seconds;
    report.steps++;
    if (speeds) report.commands++;
    if (stop !== report.stops.at(-1)?.stop) report.stops.push({ seconds, stop });
    if (report.stops.length > MAX_STOPS) report.stops.shift();
    if (step.differences.length === 0) continue;
    report.differingSteps++;
    report.firstDifference ??= { seconds, ...step };
  }
  report.gaps = replay.gaps;
}

/** Replays every control process that the bag has a trace of. `args` may change the parameters. */
export async function compareWithReplay(
  bag: Bag,
  args: readonly string[],
  signal: AbortSignal,
): Promise<RunReport[]> {
  const topics = bag.topics.filter(({ typeName }) => typeName === ControlTrace.name);
  const runs = new Map<string, RunInProgress>();
  for await (const { data, publishTime } of bag.messages({ topics })) {
    const piece = readPiece(data);
    let progress = runs.get(piece.run);
    if (!progress) {
      progress = await startRun(piece, publishTime, args);
      runs.set(piece.run, progress);
    }
    replayPiece(progress, piece);
    signal.throwIfAborted();
  }
  if (runs.size === 0) {
    throw new ServiceError(
      `the bag has no trace of drive control. A black box's bags have one, and so has one that records /${TRACE_CHANNEL} by name.`,
    );
  }
  return Array.from(runs.values(), ({ report }) => report);
}
