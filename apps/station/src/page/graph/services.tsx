import type { EndpointInfo, Node, ServiceType } from "@bogie/core";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useGraph, useTask } from "../hooks.ts";
import { type Station, VIEW_ONLY } from "../station.ts";
import { fetchType, isHidden } from "../topics.ts";
import { EmptyState, Form, Problem, Select } from "../ui.tsx";
import { fromYaml, toYaml } from "./yaml.ts";

const TIMEOUT_MS = 10_000;
/** Services of these types are not listed: every node has them, and parameters have a tab of their own. */
const BUILT_IN_SERVICE_TYPES = /^(rcl_interfaces|type_description_interfaces)\//;

async function fetchServiceType(endpoint: EndpointInfo): Promise<ServiceType> {
  const type = await fetchType(endpoint);
  if (type.kind !== "service") throw new Error(`${type.name} is no service type`);
  return type;
}

async function call(node: Node, type: ServiceType, name: string, text: string): Promise<string> {
  const request = fromYaml(text) ?? {};
  if (typeof request !== "object" || Array.isArray(request))
    throw new Error("A request is a set of fields, such as a: 1");
  const client = node.createClient(type, name);
  try {
    return toYaml(await client.call({ ...request }, { timeoutMs: TIMEOUT_MS }));
  } finally {
    client.destroy();
  }
}

function CallForm({ station, server }: { readonly station: Station; readonly server: EndpointInfo }): VNode {
  const fetchingType = useTask<ServiceType>();
  const calling = useTask<string>();
  useEffect(() => fetchingType.run(() => fetchServiceType(server)), []);
  const type = fetchingType.result;
  return (
    <>
      <p class="muted">{server.typeName}</p>
      {type && (
        <Form
          onSubmit={(field) => calling.run(() => call(station.node, type, server.name, field("request")))}
        >
          <textarea
            name="request"
            aria-label="Request, in YAML"
            rows={7}
            spellcheck={false}
            defaultValue={toYaml(type.Request.create())}
          />
          <button type="submit" class="primary" disabled={calling.isBusy || !station.mayCommand}>
            Call
          </button>
          {!station.mayCommand && <span class="muted">{VIEW_ONLY}.</span>}
        </Form>
      )}
      <Problem>{fetchingType.problem ?? calling.problem}</Problem>
      {calling.result && <pre role="status">{calling.result}</pre>}
    </>
  );
}

export function Services({ station }: { readonly station: Station }): VNode {
  const { graph } = station;
  const servers = useGraph(graph, () =>
    graph
      .getEndpoints({ kind: "service" })
      .filter(({ name, typeName }) => !isHidden(name) && !BUILT_IN_SERVICE_TYPES.test(typeName)),
  );
  const [selected, select] = useState("");
  const server = servers.find(({ name }) => name === selected);
  if (servers.length === 0)
    return (
      <EmptyState title="No services">
        Start a server, such as <code>bogie run demo_nodes add_two_ints_server</code>.
      </EmptyState>
    );
  return (
    <>
      <Select
        label="Service"
        value={selected}
        options={servers.map(({ name }) => name).sort()}
        placeholder="Choose a service"
        onChange={select}
      />
      {server && <CallForm key={`${selected} ${server.typeHash}`} station={station} server={server} />}
    </>
  );
}
