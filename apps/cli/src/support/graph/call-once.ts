import type { MessageInput, Node, ServiceType } from "@bogie/core";
import type { Run } from "@bogie/service/command/run";

const SERVICE_WAIT_MS = 5000;
const ANSWER_WAIT_MS = 10_000;

/** One call to a service that a node is known to have, such as its `get_parameters`. */
export async function callOnce<Request, Response>(
  { signal }: Run,
  node: Node,
  type: ServiceType<Request, Response>,
  name: string,
  request: MessageInput<Request>,
  timeoutMs: number = ANSWER_WAIT_MS,
): Promise<Response> {
  const client = node.createClient(type, name);
  try {
    await client.waitForService({ timeoutMs: SERVICE_WAIT_MS, signal });
    return await client.call(request, { timeoutMs, signal });
  } finally {
    client.destroy();
  }
}
