import type { Received, Subscription } from "@bogie/core";
import { type Input, option, positive, toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";

const DROP_REPORT_MS = 1000;

export const FOLLOW_FLAGS: { readonly once: Input<boolean>; readonly timeout: Input<number | undefined> } = {
  once: toggle("End after the first"),
  timeout: option("SECONDS", positive, "End after this long. Exits with 1 if nothing was printed"),
};

/**
 * Gives each message to `show`, which says whether it printed it, until a stop or as `--once` and `--timeout` ask.
 * A slow reader of the output makes the subscription's queue drop, which is reported.
 */
export async function follow<T>(
  run: Run,
  subscription: Subscription<T>,
  flags: {
    readonly once: boolean;
    readonly timeout: number | undefined;
    readonly "no-lost-messages"?: boolean;
  },
  show: (received: Received<T>) => boolean,
): Promise<number> {
  let isShown = false;
  let reported = 0;
  const report = (): void => {
    const { lostCount, droppedCount, name } = subscription;
    if (lostCount + droppedCount === reported || flags["no-lost-messages"]) return;
    reported = lostCount + droppedCount;
    run.warn(
      `${name}: ${lostCount} lost on the way and ${droppedCount} dropped from the queue (--qos-depth) so far`,
    );
  };
  const reporter = setInterval(report, DROP_REPORT_MS);
  run.defer(() => clearInterval(reporter));
  void run.sleep((flags.timeout ?? Number.POSITIVE_INFINITY) * 1000).then(() => subscription.destroy());
  for await (const received of subscription.withInfo()) {
    if (!show(received)) continue;
    isShown = true;
    if (flags.once) return 0;
    await run.drained();
  }
  // A reader that has left wants no last word.
  if (!run.signal.aborted) report();
  if (isShown || (run.signal.aborted && !flags.once)) return 0;
  run.signal.throwIfAborted();
  run.warn(`Timed out after ${flags.timeout} s without a message on ${subscription.name}.`);
  return 1;
}
