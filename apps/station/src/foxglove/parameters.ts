import type { ParameterClient, ParameterValue } from "@bogie/core";
import type { Parameter } from "@foxglove/ws-protocol";
import type { Session } from "./session.ts";

const CALL_OPTIONS = { timeoutMs: 3000 };

/** Foxglove names a parameter `/node.name`. */
function splitName(name: string): { readonly nodeName: string; readonly localName: string } {
  const [nodeName = "", ...rest] = name.split(".");
  return { nodeName, localName: rest.join(".") };
}

function toFoxglove(name: string, value: ParameterValue): Parameter {
  if (value instanceof Uint8Array)
    return { name, value: Buffer.from(value).toString("base64"), type: "byte_array" };
  if (typeof value === "number") return { name, value, type: "float64" };
  if (typeof value !== "object") return { name, value: typeof value === "bigint" ? Number(value) : value };
  const items = Array.from<bigint | boolean | number | string>(value);
  const jsonItems = items.map((item) => (typeof item === "bigint" ? Number(item) : item));
  if (typeof items[0] === "number") return { name, value: jsonItems, type: "float64_array" };
  return { name, value: jsonItems };
}

function fromFoxglove({ name, value, type }: Parameter): ParameterValue {
  if (type === "byte_array" && typeof value === "string") return Buffer.from(value, "base64");
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) {
    if (value.every((item) => typeof item === "number")) return value;
    if (value.every((item) => typeof item === "string")) return value;
    if (value.every((item) => typeof item === "boolean")) return value;
  }
  throw new Error(`${name} needs a plain value, or a list of one kind`);
}

/** Lets the client read and set the parameters of every node. */
export function serveParameters({ node, server, connection, reportError }: Session): void {
  /** Runs `use` with a parameter client for one node. A failure is reported, not thrown, so that other nodes are still read. */
  async function withClient<Result>(
    nodeName: string,
    use: (client: ParameterClient) => Promise<Result>,
  ): Promise<Result | undefined> {
    let client: ParameterClient | undefined;
    try {
      client = node.createParameterClient(nodeName);
      return await use(client);
    } catch (error) {
      reportError(error);
      return undefined;
    } finally {
      client?.destroy();
    }
  }

  /** Sends the values of the named parameters, or of all parameters if `names` is empty. */
  async function sendValues(names: readonly string[], id: string | undefined): Promise<void> {
    const wantsAll = names.length === 0;
    const wantedNodes = new Set(names.map((name) => splitName(name).nodeName));
    const nodesWithParameters = node.graph
      .getEndpoints({ kind: "service" })
      .flatMap(({ name }) => /^(.+)\/list_parameters$/.exec(name)?.[1] ?? []);
    const nodeNames = new Set(nodesWithParameters.filter((name) => wantsAll || wantedNodes.has(name)));
    const read = (nodeName: string): Promise<Parameter[] | undefined> =>
      withClient(nodeName, async (client) => {
        const declared = await client.listParameters(CALL_OPTIONS);
        const localNames = declared.filter(
          (localName) => wantsAll || names.includes(`${nodeName}.${localName}`),
        );
        const values = await client.getParameters(localNames, CALL_OPTIONS);
        return localNames.map((localName, index) => toFoxglove(`${nodeName}.${localName}`, values[index]));
      });
    const found = await Promise.all(Array.from(nodeNames, read));
    server.publishParameterValues(
      found.flatMap((parameters) => parameters ?? []),
      id,
      connection,
    );
  }

  async function set(parameters: readonly Parameter[], id: string | undefined): Promise<void> {
    for (const parameter of parameters) {
      const { nodeName, localName } = splitName(parameter.name);
      await withClient(nodeName, (client) =>
        client.setParameter(localName, fromFoxglove(parameter), CALL_OPTIONS),
      );
    }
    // A client that gives a request id expects the new values in reply.
    if (id === undefined) return;
    const names = parameters.map(({ name }) => name);
    await sendValues(names, id);
  }

  server.on(
    "getParameters",
    ({ parameterNames, id }) => void sendValues(parameterNames, id).catch(reportError),
  );
  server.on("setParameters", ({ parameters, id }) => void set(parameters, id).catch(reportError));
}
