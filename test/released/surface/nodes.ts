// Starts nodes as real processes, and describes what each one shows on the graph.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { joinGraph, startRouter, temporaryFolder, waitFor } from "../../support/index.ts";
import { startBogieInTerminal } from "../../support/terminal.ts";
import { mapConcurrently, startBogieOf, startRoverSimulator } from "../checkout.ts";
import { findMissing } from "./missing.ts";
import { NODE_CASES } from "./node-cases.ts";

const OBSERVER = "/release_observer";
const URDF = `<robot name="r"><link name="base"/><link name="wheel"/>
  <joint name="axle" type="continuous"><parent link="base"/><child link="wheel"/></joint></robot>`;
/** The end of a node's name that differs with each start. */
const RANDOM_SUFFIX = /(?<=^\/(?:_\w+?|static_transform_publisher|tf2_echo|view_frames))_[0-9a-zA-Z]{4,}$/;
/** The recorder gives a node this long to make its endpoints, once it is on the graph. */
const SETTLE_MS = 3000;
/** How long a node has to show all that its release showed. */
const START_TIMEOUT_MS = 20_000;
const POLL_MS = 100;
const TERMINAL = "{terminal} ";

export const needsTerminal = (words: string): boolean => words.startsWith(TERMINAL);

function describeQos({ reliability, durability, history, liveliness, ...rest }): string {
  const durations = ["deadlineMs", "lifespanMs", "livelinessLeaseMs"]
    .filter((name) => Number.isFinite(rest[name]))
    .map((name) => `${name}=${rest[name]}`);
  return [reliability, durability, history, liveliness, ...durations, `depth=${rest.depth}`].join(" ");
}

/** The endpoints of one node: `KIND NAME TYPE`, with the QoS. An action shows as its topics and services. */
function describeEndpoints(graphs, fullName: string, stableName: string): Record<string, string> {
  const entries = graphs
    .flatMap((graph) => graph.getEndpoints())
    .filter(({ node }) => node.fullName === fullName)
    .map(({ kind, name, typeName, qos }) => [
      `${kind} ${name.replace(fullName, stableName)} ${typeName}`,
      describeQos(qos),
    ]);
  return Object.fromEntries(entries.sort());
}

/** One line: the type, the default, whether it is read-only, and the range. */
function describeParameter({ type, readOnly, range, dynamicTyping }, value: string): string {
  const traits = [`${type} ${value}`];
  if (readOnly) traits.push("read-only");
  if (dynamicTyping) traits.push("any type");
  if (range) traits.push(`from ${range.from} to ${range.to}${range.step ? ` by ${range.step}` : ""}`);
  return traits.join(", ");
}

const showValue = (value: unknown): string =>
  Array.isArray(value) ? `[${value.map(showValue).join(", ")}]` : String(value).replace(/\s+/g, " ");

async function describeParameters(observer, fullName: string, hideSpecifics: (text: string) => string) {
  const client = observer.createParameterClient(fullName);
  try {
    const names = (await client.listParameters()).sort();
    const descriptors = await client.describeParameters(names);
    const values = await client.getParameters(names);
    return Object.fromEntries(
      names.map((name, index) => [
        name,
        describeParameter(descriptors[index], `'${hideSpecifics(showValue(values[index]))}'`),
      ]),
    );
  } finally {
    client.destroy();
  }
}

/** Gives the function that starts a case. Each case has a domain to itself, on one router. */
async function openRig(checkout: string) {
  const router = await startRouter();
  const simulator = await startRoverSimulator(checkout);
  const folder = temporaryFolder();
  const placeholders = {
    "{device}": join(folder, "no-device"),
    "{urdf}": join(folder, "robot.urdf"),
    "{probe_port}": new URL(simulator.probe).port,
  };
  writeFileSync(placeholders["{urdf}"], URDF);

  return async function start(words: string, domainId: number, moreArgs: readonly string[] = []) {
    const state = temporaryFolder();
    const args = words
      .replace(TERMINAL, "")
      .split(" ")
      .map((word) => word.replace(/\{\w+\}/, (name) => placeholders[name]))
      .concat(moreArgs);
    const env = { BOGIE_ROUTER: router.url, ROS_DOMAIN_ID: String(domainId), XDG_STATE_HOME: state };
    const child = needsTerminal(words)
      ? startBogieInTerminal(["run", ...args], env, join(checkout, "dist", "bin.js"))
      : startBogieOf(checkout, ["run", ...args], env);
    const ros = await joinGraph(router, { domainId });
    const observer = ros.createNode(OBSERVER.slice(1));
    // A context follows channels from the first use on.
    const graphs = [ros.graph, ros.graph.channels];

    function hideSpecifics(value: string): string {
      const placeholder = Object.keys(placeholders).find((name) => placeholders[name] === value);
      return placeholder ?? value.replace(join(state, "bogie", `domain-${domainId}`), "{state}");
    }

    async function describe() {
      const nodes = {};
      for (const fullName of ros.graph.getNodeNames().filter((name) => name !== OBSERVER)) {
        const name = fullName.replace(RANDOM_SUFFIX, "_{random}");
        const hasParameters = ros.graph.getEndpoints({
          name: `${fullName}/list_parameters`,
          kind: "service",
        })[0];
        nodes[name] = {
          endpoints: describeEndpoints(graphs, fullName, name),
          parameters: hasParameters ? await describeParameters(observer, fullName, hideSpecifics) : {},
        };
      }
      return nodes;
    }

    async function stop(): Promise<void> {
      await child.stop();
      await ros.shutdown();
    }
    return { child, describe, stop, isOnGraph: () => ros.graph.getNodeNames().length > 1 };
  };
}

export async function describeNodes(checkout: string) {
  const start = await openRig(checkout);
  const failures: string[] = [];
  const entries = await mapConcurrently(NODE_CASES, async (words, index) => {
    const { child, describe, stop, isOnGraph } = await start(words, index);
    let hasEnded = false;
    void child.exited.then(() => {
      hasEnded = true;
    });
    await waitFor(() => isOnGraph() || hasEnded, { what: words });
    await sleep(SETTLE_MS);
    const nodes = await describe();
    if (hasEnded) failures.push(`bogie run ${words} ended, and printed:\n${child.output}`);
    await stop();
    return [words, nodes];
  });
  if (failures.length > 0) throw new Error(failures.join("\n"));
  return Object.fromEntries(entries);
}

/** A queue may grow, so a depth above the released one counts as that. */
function ignoreDeeperQueues(released, current): void {
  const depthOf = (qos: string) => Number(/depth=(\d+)/.exec(qos)[1]);
  for (const [name, { endpoints }] of Object.entries(current)) {
    for (const [endpoint, qos] of Object.entries<string>(endpoints)) {
      const before = released[name]?.endpoints[endpoint];
      if (before && depthOf(qos) > depthOf(before)) {
        endpoints[endpoint] = qos.replace(/depth=\d+/, `depth=${depthOf(before)}`);
      }
    }
  }
}

function toYaml(type: string, value: string): string {
  if (type === "string") return `'${value}'`;
  if (type === "double" && /^-?\d+$/.test(value)) return `${value}.0`;
  return value.replace("NaN", ".nan");
}

/** `-p` for each recorded parameter, with its recorded value. It leaves out paths, empty lists and long texts. */
function giveEveryParameter(nodes): string[] {
  const words = ["--ros-args"];
  for (const { parameters } of Object.values(nodes)) {
    for (const [name, description] of Object.entries<string>(parameters)) {
      const [, type, value] = /^(\w+) '(.*)'/.exec(description);
      if (/[{<]|^\[\]$/.test(value)) continue;
      words.push("-p", `${name}:=${toYaml(type, value)}`);
    }
  }
  return words;
}

/**
 * Starts the given cases of a release, and names what its nodes no longer show. With `giveParameters`, each node is
 * also given all its parameters. That finds one which it declares only after it has looked for unknown names.
 */
export async function findNodeChanges(
  checkout: string,
  released,
  cases: readonly string[],
  { giveParameters = false } = {},
): Promise<string[]> {
  const start = await openRig(checkout);
  const problems = await mapConcurrently(cases, async (words, index) => {
    const moreArgs = giveParameters ? giveEveryParameter(released[words]) : [];
    const { child, describe, stop } = await start(words, index, moreArgs);
    let missing: string[] = [];
    async function showsEverything(): Promise<boolean> {
      const current = await describe();
      ignoreDeeperQueues(released[words], current);
      missing = findMissing(released[words], current, [words]);
      return missing.length === 0;
    }
    await waitFor(showsEverything, { timeoutMs: START_TIMEOUT_MS, intervalMs: POLL_MS }).catch((error) => {
      if (missing.length === 0) missing.push(`${words}: ${error.message}`);
      missing.push(`${words} printed: ${child.output}`);
    });
    await stop();
    const refusals = child.lines.filter((line) => /has no parameter|bad parameter/.test(line));
    return [...missing, ...refusals.map((line) => `${words}: ${line}`)];
  });
  return problems.flat();
}
