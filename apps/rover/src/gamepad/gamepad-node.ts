import type { Node } from "@bogie/core";
import type { PadChoice } from "@bogie/node-parts/gamepad/choose";
import { publishJoy } from "@bogie/node-parts/gamepad/joy";
import { createOperator } from "@bogie/operator";

/** Joins the pad to the node's topics, and returns the function that releases the pad. */
export function startGamepad(node: Node, choice: PadChoice, root = "/"): () => void {
  const operator = createOperator(node);
  const stop = publishJoy(node, choice, { root, onState: (state) => operator.send(state) });
  return () => {
    stop();
    operator.destroy();
  };
}
