import { QoS } from "@bogie/core";
import { Int32 } from "@bogie/msgs/std_msgs";
import { connectZenohTs } from "@bogie/transport";
import { formatToken, randomZenohId } from "@bogie/wire";

/** Fills the graph with fake nodes and publishers, as liveliness tokens only. Returns a function that removes them. */
export async function announceCrowd(
  url: string,
  nodes: number,
  endpointsEach: number,
): Promise<() => Promise<void>> {
  const transport = await connectZenohTs(url, { silenceMs: 60_000 });
  for (let index = 0; index < nodes; index++) {
    const node = {
      domainId: 0,
      sessionId: randomZenohId(),
      nodeId: 0,
      enclave: "/",
      namespace: "/",
      name: `node${index}`,
    };
    transport.declareToken(formatToken({ node }));
    for (let id = 1; id <= endpointsEach; id++) {
      const name = `/node${index}/topic${id}`;
      transport.declareToken(
        formatToken({
          node,
          endpoint: {
            kind: "publisher",
            id,
            name,
            typeName: Int32.name,
            typeHash: Int32.hash,
            qos: QoS.default,
          },
        }),
      );
    }
  }
  await transport.flush();
  return () => transport.close();
}
