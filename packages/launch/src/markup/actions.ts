// Plans the actions of an XML or YAML launch file, as ROS defines them.
import { dirname, resolve } from "node:path";
import { isFile } from "@bogie/util/files";
import { LaunchError, withPlace } from "../errors.ts";
import { argumentValue, readBoolean } from "../plan/arguments.ts";
import { didYouMean } from "../plan/did-you-mean.ts";
import { hasPlaceholder, placeholder } from "../plan/placeholder.ts";
import type { Planner } from "../plan/planner.ts";
import type { Position, Scope } from "../plan/scope.ts";
import type { Element } from "./element.ts";
import { parameterValue } from "./parameters.ts";
import { componentsTag, EXECUTABLE, executableTag, NODE, nodeTag } from "./process-tags.ts";
import { parseSecondsToMs, Tag, type TagSchema } from "./tag.ts";

interface ActionDefinition extends TagSchema {
  perform(tag: Tag, scope: Scope): unknown;
}

function resetEnvironment(scope: Scope, { options }: Planner): void {
  scope.env.clear();
  scope.setEnvironment({ ...process.env, ...options.env });
}

/** The path that an `include` names. It is relative to the working folder, as in ROS, or else to the including file. */
export async function includedPath(tag: Tag): Promise<string> {
  const file = await tag.text("file");
  if (hasPlaceholder(file)) return file;
  return isFile(file) ? resolve(file) : resolve(dirname(tag.position.files.at(-1) ?? "."), file);
}

export const choicesOf = async (tag: Tag): Promise<string[] | undefined> => {
  const choices = await tag.mapChildren("choice", { attributes: "value" }, (choice) => choice.text("value"));
  return choices.length > 0 ? choices : undefined;
};

async function group(tag: Tag, outer: Scope): Promise<void> {
  const isScoped = (await tag.flag("scoped")) ?? true;
  const kept = await tag.pairs("keep");
  const scope = isScoped ? outer.copy() : outer;
  if (isScoped && (await tag.flag("forwarding")) === false) {
    scope.resetVariables([]);
    resetEnvironment(scope, tag.planner);
  }
  for (const [name, value] of kept) scope.variables.set(name, value);
  const actions = tag.element.children.filter((child) => child.tag !== "keep");
  await planElements(tag.planner, actions, { ...tag.position, scope });
}

async function timer(tag: Tag): Promise<void> {
  const period = await tag.text("period");
  const { planner, element, position } = tag;
  const isKnown = !hasPlaceholder(period);
  const undecided = isKnown ? position.undecided : [...position.undecided, `after ${period} s`];
  const delayMs = isKnown ? parseSecondsToMs(period, "'period'") : 0;
  planner.addTimer(delayMs, { ...position, undecided }, (inside) =>
    planElements(planner, element.children, inside),
  );
}

const PUSH_NAMESPACE: ActionDefinition = {
  attributes: "namespace",
  async perform(tag, scope) {
    scope.namespace = scope.namespaceFor(await tag.text("namespace"));
  },
};

const ACTIONS: Readonly<Record<string, ActionDefinition>> = {
  arg: {
    attributes: "name default description",
    children: "choice",
    async perform(tag, scope) {
      const name = await tag.text("name");
      const declared = { name, description: tag.raw("description"), choices: await choicesOf(tag) };
      const value = await argumentValue(tag.planner, declared, () => tag.optional("default"), tag.position);
      scope.variables.set(name, value);
    },
  },
  let: {
    attributes: "name value",
    async perform(tag, scope) {
      const name = await tag.text("name");
      const value = await tag.text("value");
      // Under a condition that could not be decided, the variable might have another value.
      const isCertain = tag.position.undecided.length === 0;
      scope.variables.set(name, isCertain ? value : placeholder(`$(var ${name})`));
    },
  },
  reset: {
    attributes: "",
    children: "keep",
    perform: async (tag, scope) => scope.resetVariables(await tag.pairs("keep")),
  },
  set_env: {
    attributes: "name value",
    perform: async (tag, { env }) => env.set(await tag.text("name"), await tag.text("value")),
  },
  unset_env: { attributes: "name", perform: async (tag, { env }) => env.delete(await tag.text("name")) },
  append_env: {
    attributes: "name value prepend separator",
    async perform(tag, { env }) {
      const name = await tag.text("name");
      const current = env.get(name);
      const added = await tag.text("value");
      const parts = current === undefined ? [added] : [current, added];
      if (await tag.flag("prepend")) parts.reverse();
      env.set(name, parts.join((await tag.optional("separator")) ?? ":"));
    },
  },
  reset_env: { attributes: "", perform: (tag, scope) => resetEnvironment(scope, tag.planner) },
  executable: { ...EXECUTABLE, perform: executableTag },
  node: { ...NODE, perform: nodeTag },
  lifecycle_node: {
    ...NODE,
    attributes: `${NODE.attributes} autostart`,
    async perform(tag) {
      if (await tag.flag("autostart"))
        tag.unsupported("'autostart' is not supported. Use bogie lifecycle set");
      await nodeTag(tag);
    },
  },
  node_container: { ...NODE, holdsActions: true, perform: componentsTag },
  load_composable_node: { attributes: "target", holdsActions: true, perform: componentsTag },
  include: {
    attributes: "file",
    children: "arg let",
    async perform(tag, scope) {
      const path = await includedPath(tag);
      // Each is set before the next is expanded, as it may use the one before. As in ROS, they outlast the include.
      await tag.mapChildren("arg let", { attributes: "name value" }, async (child) =>
        scope.variables.set(await child.text("name"), await child.text("value")),
      );
      await tag.planner.include(path, tag.position);
    },
  },
  group: { attributes: "scoped forwarding", children: "keep", holdsActions: true, perform: group },
  timer: { attributes: "period cancel_on_shutdown", holdsActions: true, perform: timer },
  push_ros_namespace: PUSH_NAMESPACE,
  "push-ros-namespace": PUSH_NAMESPACE,
  set_remap: {
    attributes: "from to",
    async perform(tag, scope) {
      scope.remaps = [...scope.remaps, [await tag.text("from"), await tag.text("to")]];
    },
  },
  set_parameter: {
    attributes: "name value type",
    async perform(tag, scope) {
      const name = await tag.text("name");
      scope.parameters = [...scope.parameters, { name, value: await parameterValue(tag, name) }];
    },
  },
  set_parameters_from_file: {
    attributes: "filename",
    async perform(tag, scope) {
      const file = await tag.text("filename");
      if (hasPlaceholder(file) || isFile(file)) scope.parameters = [...scope.parameters, { file }];
      else
        tag.planner.report(
          "missing",
          `there is no parameter file ${JSON.stringify(file)}`,
          tag.position.place,
        );
    },
  },
  set_ros_log_dir: {
    attributes: "new_log_dir",
    async perform(tag, { env }) {
      const logRoot = dirname(tag.planner.options.folder);
      env.set("ROS_LOG_DIR", resolve(logRoot, await tag.text("new_log_dir")));
    },
  },
  log: {
    attributes: "message",
    perform: async (tag) => tag.planner.add({ kind: "log", text: await tag.text("message") }, tag.position),
  },
  shutdown: {
    attributes: "reason",
    perform: async (tag) =>
      tag.planner.add({ kind: "shutdown", text: (await tag.optional("reason")) ?? "" }, tag.position),
  },
};

/** Applies `if` or `unless`. Returns the position to plan the element at, or undefined if it is to be skipped. */
async function applyCondition(tag: Tag): Promise<Position | undefined> {
  const { element, position } = tag;
  const keywords = ["if", "unless"].filter((name) => element.attributes.has(name));
  if (keywords.length > 1) throw new LaunchError(`${element.tag} takes 'if' or 'unless', not both`);
  const [keyword] = keywords;
  if (!keyword) return position;
  const condition = await tag.text(keyword);
  if (hasPlaceholder(condition))
    return { ...position, undecided: [...position.undecided, `${keyword} ${condition}`] };
  const value = readBoolean(condition, `'${keyword}'`);
  const applies = keyword === "if" ? value : !value;
  return applies ? position : undefined;
}

async function planElement(planner: Planner, element: Element, outer: Position): Promise<void> {
  planner.countAction();
  const position = await applyCondition(new Tag(planner, element, outer));
  if (!position) return;
  const tag = new Tag(planner, element, position);
  const definition = Object.hasOwn(ACTIONS, element.tag) ? ACTIONS[element.tag] : undefined;
  if (!definition)
    return tag.unsupported(
      `the action '${element.tag}' is not supported.${didYouMean(element.tag, Object.keys(ACTIONS))}`,
    );
  tag.check({ ...definition, attributes: `${definition.attributes} if unless` });
  await definition.perform(tag, position.scope);
}

export async function planElements(
  planner: Planner,
  elements: readonly Element[],
  position: Position,
): Promise<void> {
  for (const element of elements)
    await withPlace(element.place, () => planElement(planner, element, position));
}
