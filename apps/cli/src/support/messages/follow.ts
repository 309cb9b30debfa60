import type { Received, Subscription } from "@bogie/core";
import { type Input, option, positive, toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";

const DROP_REPORT_MS = 1000;

export const FOLLOW_FLAGS: { readonly once: Input<boolean>; readonly timeout: Input<number | undefined> } = {
  once: toggle("End after the first"),
  timeout: option("SECONDS", positive, "End after this long. Exits with 1 if nothing was printed"),
};

/**
 * Gives each message to `show`, which returns whether it printed it, until a stop, `--once` or `--timeout` ends it.
 * If the output is read too slowly, the subscription's queue drops messages, and that is reported.
 * Returns the exit code.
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
  let hasShown = false;
  let reportedCount = 0;
  const reportLosses = (): void => {
    const { lostCount, droppedCount, name } = subscription;
    if (lostCount + droppedCount === reportedCount || flags["no-lost-messages"]) return;
    reportedCount = lostCount + droppedCount;
    run.warn(
      `${name}: ${lostCount} lost on the way and ${droppedCount} dropped from the queue (--qos-depth) so far`,
    );
  };
  const reporter = setInterval(reportLosses, DROP_REPORT_MS);
  run.defer(() => clearInterval(reporter));
  // A timeout or a stop destroys the subscription, which ends the loop.
  const timeoutMs = (flags.timeout ?? Number.POSITIVE_INFINITY) * 1000;
  void run.sleep(timeoutMs).then(() => subscription.destroy());
  for await (const received of subscription.withInfo()) {
    if (!show(received)) continue;
    hasShown = true;
    if (flags.once) return 0;
    await run.drained();
  }
  // A stop may mean that the output was closed, so nothing more is printed then.
  if (!run.signal.aborted) reportLosses();
  if (hasShown || (run.signal.aborted && !flags.once)) return 0;
  run.signal.throwIfAborted();
  run.warn(`Timed out after ${flags.timeout} s without a message on ${subscription.name}.`);
  return 1;
}
