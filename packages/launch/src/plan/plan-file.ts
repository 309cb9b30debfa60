import { isFile } from "@bogie/util/files";
import { withPlace } from "../errors.ts";
import { planDescription } from "./from-description.ts";
import { enterFile, isPython, loadFile, pythonRefusal } from "./load-file.ts";
import { hasPlaceholder } from "./placeholder.ts";
import type { Planner } from "./planner.ts";
import type { Position } from "./scope.ts";
import type { Problem } from "./types.ts";

/** Why an included file cannot be read, if it cannot. */
function problemWithInclude(path: string): Omit<Problem, "place"> | undefined {
  if (isPython(path)) return { kind: "unsupported", message: pythonRefusal(path) };
  if (hasPlaceholder(path)) return { kind: "warning", message: `${path} is included, but could not be read` };
  if (!isFile(path))
    return { kind: "missing", message: `there is no file ${JSON.stringify(path)} to include` };
  return undefined;
}

/** Adds a launch file of any format to the plan. */
export async function planFile(planner: Planner, path: string, position: Position): Promise<void> {
  // Planning goes on past a bad include, so that the user learns of every problem at once.
  const isIncluded = position.files.length > 0;
  const problem = isIncluded ? problemWithInclude(path) : undefined;
  if (problem) {
    planner.hasSkippedFiles = true;
    planner.report(problem.kind, problem.message, position.place);
    return;
  }
  const inside = enterFile(path, position);
  const loaded = await loadFile(path);
  if ("tag" in loaded) {
    const { planElements } = await import("../markup/actions.ts");
    await planElements(planner, loaded.children, inside);
  } else {
    await withPlace(path, () => planDescription(planner, loaded, inside));
  }
}
