import { setTimeout as sleep } from "node:timers/promises";
import type { Node } from "@bogie/core";
import { joystickApi, LUCI_QOS, Zone } from "@bogie/luci";
import { Relay, type ScalerParameters, STATUS_CHANNELS } from "@bogie/luci/scaling";
import { ServiceError, toError } from "@bogie/service";
import { Beat } from "./beat.ts";
import { type Handle, Inputs } from "./inputs.ts";
import { createRelease } from "./release.ts";
import { Reporter } from "./report.ts";

const RETRY_MS = 250;
/** With one last call after it, this stays within the 4 s that a service has to stop. */
const EXIT_PATIENCE_MS = 2000;

const unreleased = (error: unknown): string =>
  `chair has not confirmed that its remote sources are removed, so the rider's stick may be dead: ${toError(error).message}`;

/** Feeds a real chair. Returns the function that stops it, and gives the chair back to its rider. */
export function startRelay(node: Node, parameters: ScalerParameters): () => Promise<void> {
  const { Joystick, JoystickScaling } = joystickApi(parameters.api);
  const relay = new Relay(parameters, node.steadyNowMs());
  const commands = node.createPublisher(Joystick, "luci/remote_joystick", LUCI_QOS);
  const release = createRelease(node, parameters.api);
  const reporter = new Reporter(node, STATUS_CHANNELS.real);
  const beat = new Beat();
  const alarm = node.createAlarm(() => handle(() => {}));
  let wasMoving = false;
  let mayReleaseAt = 0;
  let stopped = false;

  const handle: Handle = (event) => {
    if (stopped) return;
    const now = node.steadyNowMs();
    event(now);
    const command = relay.output(now);
    const isMoving = command !== undefined && (command.forward_back !== 0 || command.left_right !== 0);
    const isBeat = beat.isDue(now);
    // A stop does not wait for the beat.
    if (command && (isBeat || (wasMoving && !isMoving))) commands.publish(command);
    wasMoving = isMoving;
    if (relay.owesRelease(now) && now >= mayReleaseAt) void tryRelease();
    alarm.set(Math.min(beat.nextAt, relay.wakeAt));
    if (isBeat) reporter.update(relay.status(now), now);
  };

  async function tryRelease(): Promise<void> {
    mayReleaseAt = Number.POSITIVE_INFINITY;
    try {
      await release();
      handle((now) => relay.released(now));
    } catch (error) {
      relay.complaints.note(`The ${unreleased(error)}`, node.steadyNowMs());
    }
    mayReleaseAt = node.steadyNowMs() + RETRY_MS;
  }

  const inputs = new Inputs(node, relay, parameters.api, handle);
  inputs.joystick(Joystick, "luci/remote_request", (stick, origin, now) => relay.request(stick, origin, now));
  if (parameters.api === "2.0") {
    inputs.joystick(Joystick, "luci/joystick_position", (stick, _, now) => relay.stick(stick, now));
    inputs.joystick(JoystickScaling, "luci/joystick_scaling", ({ input_source }, _, now) =>
      relay.chairReports(input_source, now),
    );
  }
  alarm.set(0);

  return async () => {
    stopped = true;
    alarm.cancel();
    const last = relay.output(node.steadyNowMs());
    if (last) commands.publish({ joystick_zone: Zone.Origin, input_source: last.input_source });
    for (const giveUpAt = node.steadyNowMs() + EXIT_PATIENCE_MS; ; await sleep(RETRY_MS)) {
      try {
        return await release();
      } catch (error) {
        if (node.steadyNowMs() >= giveUpAt) throw new ServiceError(`the ${unreleased(error)}`);
      }
    }
  };
}
