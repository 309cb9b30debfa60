// The scaling node with chair:=stand_in. It has the topics and services of LUCI's own node, for use without a chair.
import { joystickApi, LUCI_QOS, REMOTE_SOURCES, sourceService, Zone } from "@bogie/luci";
import { type ScalerParameters, STATUS_CHANNELS, StandIn } from "@bogie/luci/scaling";
import { LuciDriveMode } from "@bogie/msgs/luci_messages_v1_4";
import { Empty } from "@bogie/msgs/std_srvs";
import type { NodeScope } from "@bogie/service";
import { type HandleEvent, Inputs } from "./inputs.ts";
import { OutputSchedule } from "./output-schedule.ts";
import { StatusReporter } from "./status-reporter.ts";

/** Starts the stand-in. At the shutdown it publishes a last output of zero. */
export function startStandIn({ node, parameters, onShutdown }: NodeScope<ScalerParameters>): void {
  const { Joystick, JoystickScaling } = joystickApi(parameters.api);
  const chair = new StandIn(parameters);
  const outputs = node.createPublisher(JoystickScaling, "luci/joystick_scaling", LUCI_QOS);
  const reporter = new StatusReporter(node, STATUS_CHANNELS.stand_in);
  const schedule = new OutputSchedule();
  // When only time has passed there is no input to apply, but the output may have changed.
  const alarm = node.createAlarm(() => handleEvent(() => {}));
  let lastOutput = chair.output(node.steadyNowMs());
  let isStopped = false;

  const handleEvent: HandleEvent = (applyEvent) => {
    if (isStopped) return;
    const now = node.steadyNowMs();
    // `StandIn` returns true for a joystick message that drives the chair. Each of those gets an output at once.
    const isAccepted = applyEvent(now) === true;
    const output = chair.output(now);
    const hasChanged =
      output.forward_back !== lastOutput.forward_back || output.left_right !== lastOutput.left_right;
    const isDue = schedule.takeIfDue(now);
    if (isDue || isAccepted || hasChanged) outputs.publish(output);
    lastOutput = output;
    alarm.set(Math.min(schedule.nextAt, chair.wakeAt));
    if (isDue) reporter.update(chair.status(now), now);
  };

  function serve(name: string, applyEvent: (now: number) => void): void {
    node.createService(Empty, name, () => {
      handleEvent(applyEvent);
      return {};
    });
  }

  const inputs = new Inputs(node, chair, parameters.api, handleEvent);
  inputs.subscribeToJoystick(Joystick, "luci/joystick_position", (stick, origin, now) =>
    chair.stick(stick, origin, now),
  );
  inputs.subscribeToJoystick(Joystick, "luci/remote_joystick", (stick, origin, now) =>
    chair.command(stick, origin, now),
  );
  if (parameters.api === "1.4") {
    node.createSubscription(
      LuciDriveMode,
      "luci/drive_mode",
      ({ mode }) => handleEvent((now) => chair.driveMode(mode, now)),
      LUCI_QOS,
    );
  } else {
    for (const source of REMOTE_SOURCES) {
      serve(sourceService("set", source), (now) => chair.setSource(source, now));
      serve(sourceService("remove", source), () => chair.removeSource(source));
    }
  }
  alarm.set(0);

  onShutdown(() => {
    isStopped = true;
    alarm.cancel();
    // The axes default to zero.
    outputs.publish({ joystick_zone: Zone.Origin, input_source: lastOutput.input_source });
  });
}
