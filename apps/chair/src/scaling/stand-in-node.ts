import type { Node } from "@bogie/core";
import { joystickApi, LUCI_QOS, REMOTE_SOURCES, sourceService, Zone } from "@bogie/luci";
import { type ScalerParameters, STATUS_CHANNELS, StandIn } from "@bogie/luci/scaling";
import { LuciDriveMode } from "@bogie/msgs/luci_messages_v1_4";
import { Empty } from "@bogie/msgs/std_srvs";
import { Beat } from "./beat.ts";
import { type Handle, Inputs } from "./inputs.ts";
import { Reporter } from "./report.ts";

/** Plays the chair's part. Returns the function that stops it, with a last output of zero. */
export function startStandIn(node: Node, parameters: ScalerParameters): () => void {
  const { Joystick, JoystickScaling } = joystickApi(parameters.api);
  const chair = new StandIn(parameters);
  const outputs = node.createPublisher(JoystickScaling, "luci/joystick_scaling", LUCI_QOS);
  const reporter = new Reporter(node, STATUS_CHANNELS.stand_in);
  const beat = new Beat();
  const alarm = node.createAlarm(() => handle(() => {}));
  let sent = chair.output(node.steadyNowMs());
  let stopped = false;

  /** An event that gives `true` is an accepted input. */
  const handle: Handle = (event) => {
    if (stopped) return;
    const now = node.steadyNowMs();
    const isAccepted = event(now) === true;
    const output = chair.output(now);
    const hasChanged = output.forward_back !== sent.forward_back || output.left_right !== sent.left_right;
    const isBeat = beat.isDue(now);
    if (isBeat || isAccepted || hasChanged) outputs.publish(output);
    sent = output;
    alarm.set(Math.min(beat.nextAt, chair.wakeAt));
    if (isBeat) reporter.update(chair.status(now), now);
  };

  const inputs = new Inputs(node, chair, parameters.api, handle);
  inputs.joystick(Joystick, "luci/joystick_position", (stick, origin, now) =>
    chair.stick(stick, origin, now),
  );
  inputs.joystick(Joystick, "luci/remote_joystick", (stick, origin, now) =>
    chair.command(stick, origin, now),
  );
  const serve = (name: string, event: (now: number) => void) =>
    node.createService(Empty, name, () => {
      handle(event);
      return {};
    });
  if (parameters.api === "1.4") {
    node.createSubscription(
      LuciDriveMode,
      "luci/drive_mode",
      ({ mode }) => handle((now) => chair.driveMode(mode, now)),
      LUCI_QOS,
    );
  } else {
    for (const source of REMOTE_SOURCES) {
      serve(sourceService("set", source), (now) => chair.setSource(source, now));
      serve(sourceService("remove", source), () => chair.removeSource(source));
    }
  }
  alarm.set(0);

  return () => {
    stopped = true;
    alarm.cancel();
    outputs.publish({ joystick_zone: Zone.Origin, input_source: sent.input_source });
  };
}
