import type { Client, Message, ServiceType } from "@bogie/core";
import type { ServiceCallRequest } from "@foxglove/ws-protocol";
import { resolveType } from "../gate/node.ts";
import { mirrorEndpoints } from "./mirror.ts";
import { bytesOf, type Session, schemaOf } from "./session.ts";

const MAX_OPEN_CALLS = 64;

interface AdvertisedService {
  readonly name: string;
  readonly type: ServiceType;
  client?: Client<Message, Message>;
}

/** Advertises every service of the graph to the client, and forwards its calls. */
export function serveServices(session: Session): void {
  const { node, server, connection } = session;
  const services = new Map<number, AdvertisedService>();
  let openCalls = 0;

  async function call({ serviceId, callId, data }: ServiceCallRequest): Promise<void> {
    const service = services.get(serviceId);
    if (!service) throw new Error("The service has gone.");
    if (openCalls > MAX_OPEN_CALLS) throw new Error(`${MAX_OPEN_CALLS} calls are open already.`);
    const { name, type } = service;
    service.client ??= node.createClient(type, name);
    const request = type.Request.decode(bytesOf(data));
    const response = type.Response.encode(await service.client.call(request));
    server.sendServiceCallResponse({ serviceId, callId, encoding: "cdr", data: response }, connection);
  }

  server.on("serviceCallRequest", async (request) => {
    const { serviceId, callId } = request;
    openCalls++;
    await call(request).catch(({ message }) =>
      server.sendServiceCallFailure({ op: "serviceCallFailure", serviceId, callId, message }, connection),
    );
    openCalls--;
  });
  mirrorEndpoints(session, node.graph, "service", async (endpoint) => {
    const { name } = endpoint;
    const type = await resolveType(node, endpoint);
    if (type.kind !== "service") throw new Error(`${type.name} is no service type`);
    const id = server.addService({
      name,
      type: type.name,
      request: schemaOf(type.Request),
      response: schemaOf(type.Response),
    });
    services.set(id, { name, type });
    return () => {
      services.get(id)?.client?.destroy();
      services.delete(id);
      server.removeService(id);
    };
  });
}
