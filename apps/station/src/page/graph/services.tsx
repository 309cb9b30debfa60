import type { EndpointInfo, Node, ServiceType } from "@bogie/core";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useGraph, useTask } from "../hooks.ts";
import { type Station, VIEW_ONLY } from "../station.ts";
import { fetchType, isHidden } from "../topics.ts";
import { Choice, Empty, Form, Problem } from "../ui.tsx";
import { fromYaml, toYaml } from "./yaml.ts";

const TIMEOUT_MS = 10_000;
/** Every node has these, and the Parameters tab uses them. */
const ROUTINE = /^(rcl_interfaces|type_description_interfaces)\//;

async function serviceType(endpoint: EndpointInfo): Promise<ServiceType> {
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

function Call({ station, server }: { readonly station: Station; readonly server: EndpointInfo }): VNode {
  const typing = useTask<ServiceType>();
  const calling = useTask<string>();
  useEffect(() => typing.run(() => serviceType(server)), []);
  const type = typing.result;
  return (
    <>
      <p class="quiet">{server.typeName}</p>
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
          {!station.mayCommand && <span class="quiet">{VIEW_ONLY}.</span>}
        </Form>
      )}
      <Problem>{typing.problem ?? calling.problem}</Problem>
      {calling.result && <pre role="status">{calling.result}</pre>}
    </>
  );
}

export function Services({ station }: { readonly station: Station }): VNode {
  const { graph } = station;
  const servers = useGraph(graph, () =>
    graph
      .getEndpoints({ kind: "service" })
      .filter(({ name, typeName }) => !isHidden(name) && !ROUTINE.test(typeName)),
  );
  const [chosen, choose] = useState("");
  const server = servers.find(({ name }) => name === chosen);
  if (servers.length === 0)
    return (
      <Empty title="No services">
        Start a server, such as <code>bogie run demo_nodes add_two_ints_server</code>.
      </Empty>
    );
  return (
    <>
      <Choice
        label="Service"
        value={chosen}
        options={servers.map(({ name }) => name).sort()}
        none="Choose a service"
        onChange={choose}
      />
      {server && <Call key={`${chosen} ${server.typeHash}`} station={station} server={server} />}
    </>
  );
}
