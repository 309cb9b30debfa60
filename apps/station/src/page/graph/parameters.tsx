import type { ParameterClient, ParameterDescriptor, ParameterValue } from "@bogie/core";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useGraph, useOwned, useTask } from "../hooks.ts";
import { namespacesWith, type Station, VIEW_ONLY } from "../station.ts";
import { isHidden } from "../topics.ts";
import { Choice, Empty, Form, Problem } from "../ui.tsx";
import { fromYaml } from "./yaml.ts";

const PATIENCE = { timeoutMs: 5000 };

interface Entry {
  readonly name: string;
  readonly value: ParameterValue;
  readonly descriptor: ParameterDescriptor | undefined;
}

async function readAll(client: ParameterClient): Promise<Entry[]> {
  const names = (await client.listParameters(PATIENCE)).sort();
  const [values, descriptors] = await Promise.all([
    client.getParameters(names, PATIENCE),
    client.describeParameters(names, PATIENCE),
  ]);
  return names.map((name, index) => ({ name, value: values[index], descriptor: descriptors[index] }));
}

function format(value: ParameterValue): string {
  if (typeof value !== "object") return String(value ?? "");
  return `[${Array.from<unknown, string>(value, (item) => (typeof item === "string" ? JSON.stringify(item) : String(item))).join(", ")}]`;
}

const isScalar = (value: unknown): value is boolean | number | bigint | string =>
  ["boolean", "number", "bigint", "string"].includes(typeof value);

/** Text stays text, so that `yes` or `1` can be a string's value. */
function parse(text: string, before: ParameterValue): ParameterValue {
  const value = typeof before === "string" ? text : fromYaml(text);
  if (isScalar(value) || (Array.isArray(value) && value.every(isScalar))) return value;
  throw new Error("Give a value, or a list such as [1, 2].");
}

function Row({
  client,
  entry: { name, value, descriptor },
}: {
  readonly client: ParameterClient;
  readonly entry: Entry;
}): VNode {
  const setting = useTask<string>();
  const set = async (text: string): Promise<string> => {
    await client.setParameter(name, parse(text, value), PATIENCE);
    return `✔ It is now ${format(await client.getParameter(name, PATIENCE))}`;
  };
  const { readOnly, range, type = "", description } = descriptor ?? {};
  const notes = [
    type.replace("_", " "),
    range && `${range.from} to ${range.to}`,
    readOnly && "read-only",
    description,
  ];
  return (
    <li>
      <Form onSubmit={(field) => setting.run(() => set(field("value")))}>
        <label>
          <span>{name}</span>
          <input name="value" defaultValue={format(value)} readOnly={readOnly} spellcheck={false} />
        </label>
        <button type="submit" disabled={readOnly || setting.isBusy} aria-label={`Set ${name}`}>
          Set
        </button>
      </Form>
      <small role="status">{setting.result ?? notes.filter(Boolean).join(" · ")}</small>
      <Problem>{setting.problem}</Problem>
    </li>
  );
}

function Editor({ station, name }: { readonly station: Station; readonly name: string }): VNode {
  const client = useOwned(() => station.node.createParameterClient(name), [name]);
  const reading = useTask<Entry[]>();
  const read = (): void => reading.run(() => readAll(client));
  useEffect(read, [client]);
  return (
    <>
      <button type="button" onClick={read} disabled={reading.isBusy}>
        Read again
      </button>
      <Problem>{reading.problem}</Problem>
      <ul class="parameters">
        {reading.result?.map((entry) => (
          <Row key={entry.name} client={client} entry={entry} />
        ))}
      </ul>
    </>
  );
}

export function Parameters({ station }: { readonly station: Station }): VNode {
  const { graph } = station;
  const nodes = useGraph(graph, () =>
    namespacesWith(
      graph.getEndpoints({ kind: "service" }).map(({ name }) => name),
      "list_parameters",
    ).filter((name) => name !== "/" && !isHidden(name)),
  );
  const [chosen, choose] = useState("");
  if (!station.mayCommand)
    return <Empty title={VIEW_ONLY}>Parameters are read through services, which it cannot call.</Empty>;
  return (
    <>
      <Choice label="Node" value={chosen} options={nodes} none="Choose a node" onChange={choose} />
      {chosen && <Editor key={chosen} station={station} name={chosen} />}
    </>
  );
}
