// The scaling node with chair:=real. It limits a remote client's requests, and passes them on to a real chair.
import { joystickApi, LUCI_QOS, Zone } from "@bogie/luci";
import { Relay, type ScalerParameters, STATUS_CHANNELS } from "@bogie/luci/scaling";
import { type NodeScope, retry, ServiceError } from "@bogie/service";
import { messageOf } from "@bogie/util/errors";
import { type HandleEvent, Inputs } from "./inputs.ts";
import { OutputSchedule } from "./output-schedule.ts";
import { createRelease, type Release } from "./release.ts";
import { StatusReporter } from "./status-reporter.ts";

const RETRY_DELAY_MS = 250;
/** A pause and one last call may follow this time. Together they fit into the 4 s that a node has to stop. */
const EXIT_RELEASE_TIMEOUT_MS = 2000;

/** The text follows "The" or "the". */
const describeFailedRelease = (error: unknown): string =>
  `chair has not confirmed that its remote sources are removed, so the rider's stick may be dead: ${messageOf(error)}`;

/** Tries to release the chair until that works, or until an attempt fails after `EXIT_RELEASE_TIMEOUT_MS`. */
async function releaseBeforeExit(release: Release): Promise<void> {
  try {
    await retry(release, { delayMs: RETRY_DELAY_MS, timeoutMs: EXIT_RELEASE_TIMEOUT_MS });
  } catch (error) {
    throw new ServiceError(`the ${describeFailedRelease(error)}`);
  }
}

/** Starts relaying. At the shutdown it sends a last zero, and gives the chair back to its rider. */
export function startRelay(scope: NodeScope<ScalerParameters>): void {
  const { node, parameters, onShutdown } = scope;
  const { Joystick, JoystickScaling } = joystickApi(parameters.api);
  const relay = new Relay(parameters, node.steadyNowMs());
  const commands = node.createPublisher(Joystick, "luci/remote_joystick", LUCI_QOS);
  const release = createRelease(scope);
  const reporter = new StatusReporter(node, STATUS_CHANNELS.real);
  const schedule = new OutputSchedule();
  // When only time has passed there is no input to apply, but the output may have changed.
  const alarm = node.createAlarm(() => handleEvent(() => {}));
  let wasMoving = false;
  /** Infinite while an attempt is under way. */
  let nextReleaseAttemptAt = 0;
  let isStopped = false;

  const handleEvent: HandleEvent = (applyEvent) => {
    if (isStopped) return;
    const now = node.steadyNowMs();
    applyEvent(now);
    const command = relay.output(now);
    const isMoving = command !== undefined && (command.forward_back !== 0 || command.left_right !== 0);
    const isDue = schedule.takeIfDue(now);
    // A stop is sent at once, without waiting for the next period.
    const hasJustStopped = wasMoving && !isMoving;
    if (command && (isDue || hasJustStopped)) commands.publish(command);
    wasMoving = isMoving;
    if (relay.needsRelease(now) && now >= nextReleaseAttemptAt) void tryRelease();
    alarm.set(Math.min(schedule.nextAt, relay.wakeAt));
    if (isDue) reporter.update(relay.status(now), now);
  };

  async function tryRelease(): Promise<void> {
    nextReleaseAttemptAt = Number.POSITIVE_INFINITY;
    try {
      await release();
      handleEvent((now) => relay.confirmRelease(now));
    } catch (error) {
      relay.problems.report(`The ${describeFailedRelease(error)}`, node.steadyNowMs());
    }
    nextReleaseAttemptAt = node.steadyNowMs() + RETRY_DELAY_MS;
  }

  const inputs = new Inputs(node, relay, parameters.api, handleEvent);
  inputs.subscribeToJoystick(Joystick, "luci/remote_request", (stick, origin, now) =>
    relay.request(stick, origin, now),
  );
  if (parameters.api === "2.0") {
    inputs.subscribeToJoystick(Joystick, "luci/joystick_position", (stick, _, now) =>
      relay.stick(stick, now),
    );
    inputs.subscribeToJoystick(JoystickScaling, "luci/joystick_scaling", ({ input_source }, _, now) =>
      relay.observeChairSource(input_source, now),
    );
  }
  alarm.set(0);

  onShutdown(async () => {
    isStopped = true;
    alarm.cancel();
    const lastCommand = relay.output(node.steadyNowMs());
    // The axes default to zero.
    if (lastCommand) commands.publish({ joystick_zone: Zone.Origin, input_source: lastCommand.input_source });
    await releaseBeforeExit(release);
  });
}
