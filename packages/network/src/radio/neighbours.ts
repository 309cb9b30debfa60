import { defineChannel, encodeCbor, schema } from "@bogie/core/channels";
import type { Transport } from "@bogie/transport";
import { QUERY_TIMEOUT_MS, queryFirst } from "./query-first.ts";

/** A Zenoh session that is linked to a router: another router, or a stock node. */
export interface Neighbour {
  readonly id: string;
  readonly isRouter: boolean;
  /** Such as `quic/192.0.2.1:7448`. */
  readonly address: string;
}

const AdminReply = defineChannel(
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

/** Lists a router's neighbours from its admin space. Undefined if it does not answer. */
export function listNeighbours(transport: Transport, routerId: string): Promise<Neighbour[] | undefined> {
  return queryFirst(transport, `@/${routerId}/router`, QUERY_TIMEOUT_MS, (payload) => {
    const json: unknown = JSON.parse(new TextDecoder().decode(payload));
    // The reply is JSON. Passing it through CBOR lets the channel's schema check its shape.
    const { sessions } = AdminReply.decode(encodeCbor(json));
    return sessions
      .filter(({ peer }) => /^[\da-f]+$/.test(peer))
      .map(({ peer, whatami, links }) => ({
        id: peer,
        isRouter: whatami === "router",
        address: links[0]?.dst.replace(/[?#].*/, "") ?? "",
      }));
  });
}
