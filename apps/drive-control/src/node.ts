import type { Context, Logger, Node } from "@bogie/core";
import {
  CONTROLLER_PARAMETERS,
  Controller,
  type ControllerStatus,
  type DriveCommand,
  resolveParameters,
} from "@bogie/drive";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Bool, Float32MultiArray } from "@bogie/msgs/std_msgs";
import { Alarm, declareNumbers, refuseUnknownParameters } from "@bogie/service";

const HOW_TO_ARM = "Half a second of neutral input arms the controls";

function logChanges(logger: Logger, before: ControllerStatus, { stop, gear, mode }: ControllerStatus): void {
  if (gear !== before.gear || mode !== before.mode) logger.info(`Gear ${gear}, ${mode} mode`);
  if (stop === before.stop) return;
  if (!stop) logger.info("Armed");
  else if (stop === "shutting down") logger.info("Stopped: shutting down");
  else logger.warn(`Stopped: ${stop}. ${HOW_TO_ARM}`);
}

/** Returns the function that stops it, with a last command of zero. */
export function startControl(ros: Context, node: Node): () => void {
  const parameters = resolveParameters(CONTROLLER_PARAMETERS, declareNumbers(node, CONTROLLER_PARAMETERS));
  refuseUnknownParameters(ros);
  const controller = new Controller(parameters, performance.now());
  const acknowledge = node.createPublisher(Bool, "acknowledge_faults", 10);
  const steering = node.createPublisher(Float32MultiArray, "drive_steering_input", 10);
  const speeds = node.createPublisher(Float32MultiArray, "drive_speed_input", 10);
  const alarm = new Alarm(() => carryOut(controller.step(performance.now())));
  let logged = controller.status;

  function carryOut(command: DriveCommand | undefined): void {
    alarm.set(controller.wakeAt);
    if (command) {
      // Speeds go last: the original firmware node sends its frames in a burst, of which an ESC keeps the last.
      acknowledge.publish({ data: command.acknowledge });
      if (command.angles) steering.publish({ data: command.angles });
      speeds.publish({ data: command.speeds });
    }
    logChanges(node.logger, logged, controller.status);
    logged = controller.status;
  }

  const input = node.createSubscription(
    GamePadInput,
    "gamepad_input_drive",
    (pad) => carryOut(controller.input(pad, performance.now())),
    10,
  );
  alarm.set(controller.wakeAt);
  node.logger.info(`Waiting for ${node.resolveTopicName("gamepad_input_drive")}. ${HOW_TO_ARM}`);

  return () => {
    input.destroy();
    carryOut(controller.shutDown(performance.now()));
    alarm.cancel();
  };
}
