import { defineChannel, encodeCbor, schema } from "@bogie/core/channels";
import type { Transport } from "@bogie/transport";
import { ask } from "./ask.ts";

/** Whatever has a session with a router: another router, or a stock node. */
export interface Neighbour {
  readonly id: string;
  readonly isRouter: boolean;
  /** Such as `quic/192.0.2.1:7448`. */
  readonly address: string;
}

const Admin = defineChannel(
  "zenoh/Router",
  schema.object({
    sessions: schema.array(
      schema.object({
        peer: schema.string,
        whatami: schema.string,
        links: schema.array(schema.object({ dst: schema.string })),
      }),
    ),
  }),
);

/** From the router's admin space. Undefined if it does not answer. */
export function neighbours(transport: Transport, routerId: string): Promise<Neighbour[] | undefined> {
  return ask(transport, `@/${routerId}/router`, 2000, (payload) => {
    const { sessions } = Admin.decode(encodeCbor(JSON.parse(new TextDecoder().decode(payload))));
    return sessions
      .filter(({ peer }) => /^[\da-f]+$/.test(peer))
      .map(({ peer, whatami, links }) => ({
        id: peer,
        isRouter: whatami === "router",
        address: links[0]?.dst.replace(/[?#].*/, "") ?? "",
      }));
  });
}
