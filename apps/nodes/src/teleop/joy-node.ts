import type { Context, Node } from "@bogie/core";
import { publishJoy } from "@bogie/node-parts/gamepad/joy";
import { declareParameters } from "@bogie/node-parts/gamepad/parameters";
import { type Main, UsageError } from "@bogie/service";
import { declareNumber, nodeApp, type Running } from "@bogie/service/node-app";

function start(_ros: Context, node: Node): Running {
  if (process.platform !== "linux") throw new UsageError("it reads gamepads on Linux only.");
  const choice = declareParameters(node);
  const id = declareNumber(node, "device_id", 0, [0, 63], "integer");
  // The first joystick may be a pad's motion sensors, so 0 means whichever pad there is.
  const device =
    choice.device ?? (id > 0 ? ({ kind: "path", path: `/dev/input/js${id}` } as const) : undefined);
  return {
    stop: publishJoy(
      node,
      { ...choice, device },
      { deadzone: declareNumber(node, "deadzone", 0.05, [0, 0.99]) },
    ),
  };
}

export const main: Main = nodeApp("joy_node", start);
