// Validates and expands the names of nodes, namespaces, topics and services by ROS's rules.
import { InvalidNameError } from "./errors.ts";

const MAX_NODE_NAME = 255;
const MAX_NAMESPACE = 245;
const MAX_TOPIC_NAME = 247;

export interface NodeName {
  readonly name: string;
  readonly namespace: string;
}

function refuse(what: string, name: unknown, cause: string): never {
  throw new InvalidNameError(`${JSON.stringify(name)} is not a valid ${what}: ${cause}`);
}

function tokenProblem(token: string): string | undefined {
  if (token === "") return "it has an empty part (a doubled or trailing '/')";
  if (/^\d/.test(token)) return `'${token}' starts with a digit`;
  const character = /[^A-Za-z0-9_]/u.exec(token)?.[0];
  if (character === undefined) return undefined;
  return `${JSON.stringify(character)} is not allowed, only letters, digits and '_'`;
}

function checkTokens(what: string, shown: string, tokens: readonly string[]): void {
  for (const token of tokens) {
    const problem = tokenProblem(token);
    if (problem) refuse(what, shown, problem);
  }
}

function checkText(what: string, name: unknown, limit: number): void {
  if (typeof name !== "string") refuse(what, name, "it is not a string");
  if (name === "") refuse(what, name, "it is empty");
  if (name.length > limit) refuse(what, name, `it is longer than ${limit} characters`);
}

export function checkNodeName(name: string): void {
  checkText("node name", name, MAX_NODE_NAME);
  checkTokens("node name", name, [name]);
}

/** Makes a namespace absolute, as ROS does for one given in code. */
export function normaliseNamespace(namespace: string): string {
  const absolute = namespace.startsWith("/") ? namespace : `/${namespace}`;
  checkText("namespace", absolute, MAX_NAMESPACE);
  if (absolute !== "/") checkTokens("namespace", namespace, absolute.slice(1).split("/"));
  return absolute;
}

export function joinName(namespace: string, name: string): string {
  return namespace === "/" ? `/${name}` : `${namespace}/${name}`;
}

/** Expands `~`, `{node}`, `{ns}` and a relative name into a fully qualified one, and checks it. */
export function expandName(name: string, node: NodeName): string {
  const what = "topic or service name";
  checkText(what, name, Number.POSITIVE_INFINITY);
  if (name.includes("~") && !/^~(\/[^~]*)?$/.test(name))
    refuse(what, name, "'~' must come first, alone or before '/'");
  const substituted = name
    .replace(/^~/, joinName(node.namespace, node.name))
    .replace(/\{([^{}]*)\}(\/?)/g, (_, variable: string, slash: string) => {
      if (variable === "node") return node.name + slash;
      if (variable === "ns" || variable === "namespace")
        return node.namespace === "/" ? "/" : node.namespace + slash;
      return refuse(what, name, `{${variable}} is unknown, only {node}, {ns} and {namespace} expand`);
    });
  const full = substituted.startsWith("/") ? substituted : joinName(node.namespace, substituted);
  checkTokens(what, name, full.slice(1).split("/"));
  checkText(what, full, MAX_TOPIC_NAME);
  return full;
}
