import type { ParameterClient, ParameterDescriptor, ParameterValue } from "@bogie/core";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useGraph, useResource, useTask } from "../hooks.ts";
import { namespacesWith, type Station, VIEW_ONLY } from "../station.ts";
import { isHidden } from "../topics.ts";
import { EmptyState, Form, Problem, Select } from "../ui.tsx";
import { fromYaml } from "./yaml.ts";

const CALL_OPTIONS = { timeoutMs: 5000 };

interface Parameter {
  readonly name: string;
  readonly value: ParameterValue;
  readonly descriptor: ParameterDescriptor | undefined;
}

async function readAll(client: ParameterClient): Promise<Parameter[]> {
  const names = (await client.listParameters(CALL_OPTIONS)).sort();
  const [values, descriptors] = await Promise.all([
    client.getParameters(names, CALL_OPTIONS),
    client.describeParameters(names, CALL_OPTIONS),
  ]);
  return names.map((name, index) => ({ name, value: values[index], descriptor: descriptors[index] }));
}

function format(value: ParameterValue): string {
  if (typeof value !== "object") return String(value ?? "");
  const formatItem = (item: unknown): string =>
    typeof item === "string" ? JSON.stringify(item) : String(item);
  return `[${Array.from<unknown, string>(value, formatItem).join(", ")}]`;
}

const isScalar = (value: unknown): value is boolean | number | bigint | string =>
  ["boolean", "number", "bigint", "string"].includes(typeof value);

/** Parses the text as YAML, unless the parameter is a string. That way a string can be set to `yes` or `1`. */
function parse(text: string, current: ParameterValue): ParameterValue {
  const value = typeof current === "string" ? text : fromYaml(text);
  if (isScalar(value) || (Array.isArray(value) && value.every(isScalar))) return value;
  throw new Error("Give a value, or a list such as [1, 2].");
}

function ParameterRow({
  client,
  parameter: { name, value, descriptor },
}: {
  readonly client: ParameterClient;
  readonly parameter: Parameter;
}): VNode {
  const setting = useTask<string>();
  const set = async (text: string): Promise<string> => {
    await client.setParameter(name, parse(text, value), CALL_OPTIONS);
    return `✔ It is now ${format(await client.getParameter(name, CALL_OPTIONS))}`;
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

function ParameterEditor({ station, name }: { readonly station: Station; readonly name: string }): VNode {
  const client = useResource(() => station.node.createParameterClient(name), [name]);
  const reading = useTask<Parameter[]>();
  const read = (): void => reading.run(() => readAll(client));
  useEffect(read, [client]);
  return (
    <>
      <button type="button" onClick={read} disabled={reading.isBusy}>
        Read again
      </button>
      <Problem>{reading.problem}</Problem>
      <ul class="parameters">
        {reading.result?.map((parameter) => (
          <ParameterRow key={parameter.name} client={client} parameter={parameter} />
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
  const [selected, select] = useState("");
  if (!station.mayCommand)
    return (
      <EmptyState title={VIEW_ONLY}>Parameters are read through services, which it cannot call.</EmptyState>
    );
  return (
    <>
      <Select label="Node" value={selected} options={nodes} placeholder="Choose a node" onChange={select} />
      {selected && <ParameterEditor key={selected} station={station} name={selected} />}
    </>
  );
}
