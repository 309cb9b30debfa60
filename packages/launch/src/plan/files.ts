import type { Planner } from "./planner.ts";
import type { Position } from "./scope.ts";

export async function planFile(planner: Planner, path: string, position: Position): Promise<void> {
  planner.report("unsupported", `cannot include ${path}`, position.place);
}
