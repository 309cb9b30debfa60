// Finds the arguments that a launch file declares, for `--show-args`, without planning the file.
import { withPlace } from "../errors.ts";
import { argumentsOf, type DeclaredArgument } from "../plan/arguments.ts";
import { enterFile, loadFile } from "../plan/load-file.ts";
import type { Planner } from "../plan/planner.ts";
import type { Position } from "../plan/scope.ts";
import { choicesOf, includedPath } from "./actions.ts";
import type { Element } from "./element.ts";
import { Tag } from "./tag.ts";

async function argumentsIn(
  planner: Planner,
  element: Element,
  position: Position,
): Promise<DeclaredArgument[]> {
  planner.countAction();
  const tag = new Tag(planner, element, position);
  const found: DeclaredArgument[] = [];
  if (element.tag === "arg") {
    const name = await tag.text("name");
    const choices = await choicesOf(tag);
    found.push({
      name,
      choices,
      description: tag.raw("description"),
      default: tag.raw("default"),
      conditional: false,
    });
  } else if (element.tag === "include") {
    // An include that cannot be read is skipped: its path may need a variable or a missing package, or it may be Python.
    const included = includedPath(tag).then((path) => argumentsInFile(planner, path, position));
    found.push(...(await included.catch(() => [])));
  } else {
    for (const child of element.children)
      found.push(...(await withPlace(child.place, () => argumentsIn(planner, child, position))));
  }
  const hasCondition = element.attributes.has("if") || element.attributes.has("unless");
  return hasCondition ? found.map((declared) => ({ ...declared, conditional: true })) : found;
}

export async function argumentsInFile(
  planner: Planner,
  path: string,
  position: Position,
): Promise<DeclaredArgument[]> {
  const inside = enterFile(path, position);
  const loaded = await loadFile(path);
  return "tag" in loaded ? argumentsIn(planner, loaded, inside) : argumentsOf(loaded);
}
