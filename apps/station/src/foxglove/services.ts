import type { Client, Message, ServiceType } from "@bogie/core";
import type { ServiceCallRequest } from "@foxglove/ws-protocol";
import { typeOf } from "../gate/join.ts";
import { bytesOf, mirror, type Session, schemaOf } from "./session.ts";

const MAX_OPEN_CALLS = 64;

interface Offer {
  readonly name: string;
  readonly type: ServiceType;
  client?: Client<Message, Message>;
}

export function serveServices(session: Session): void {
  const { node, server, connection } = session;
  const offers = new Map<number, Offer>();
  let openCalls = 0;

  async function call({ serviceId, callId, data }: ServiceCallRequest): Promise<void> {
    const offer = offers.get(serviceId);
    if (!offer) throw new Error("The service has gone.");
    if (openCalls > MAX_OPEN_CALLS) throw new Error(`${MAX_OPEN_CALLS} calls are open already.`);
    const { name, type } = offer;
    offer.client ??= node.createClient(type, name);
    const response = type.Response.encode(await offer.client.call(type.Request.decode(bytesOf(data))));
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
  mirror(session, node.graph, "service", async (endpoint) => {
    const { name } = endpoint;
    const type = await typeOf(node, endpoint);
    if (type.kind !== "service") throw new Error(`${type.name} is no service type`);
    const id = server.addService({
      name,
      type: type.name,
      request: schemaOf(type.Request),
      response: schemaOf(type.Response),
    });
    offers.set(id, { name, type });
    return () => {
      offers.get(id)?.client?.destroy();
      offers.delete(id);
      server.removeService(id);
    };
  });
}
