import type { ParameterClient, ParameterValue } from "@bogie/core";
import type { Parameter } from "@foxglove/ws-protocol";
import type { Session } from "./session.ts";

const PATIENCE = { timeoutMs: 3000 };

/** The apps name a parameter `/node.name`. */
function split(name: string): { readonly owner: string; readonly local: string } {
  const [owner = "", ...rest] = name.split(".");
  return { owner, local: rest.join(".") };
}

function toFoxglove(name: string, value: ParameterValue): Parameter {
  if (value instanceof Uint8Array)
    return { name, value: Buffer.from(value).toString("base64"), type: "byte_array" };
  if (typeof value === "number") return { name, value, type: "float64" };
  if (typeof value !== "object") return { name, value: typeof value === "bigint" ? Number(value) : value };
  const items = Array.from<bigint | boolean | number | string>(value);
  const plain = items.map((item) => (typeof item === "bigint" ? Number(item) : item));
  return { name, value: plain, ...(typeof items[0] === "number" && { type: "float64_array" }) };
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

export function serveParameters({ node, server, connection, complain }: Session): void {
  /** A node that fails is complained of, and hides nothing of the others. */
  async function withNode<Result>(
    owner: string,
    use: (client: ParameterClient) => Promise<Result>,
  ): Promise<Result | undefined> {
    let client: ParameterClient | undefined;
    try {
      client = node.createParameterClient(owner);
      return await use(client);
    } catch (error) {
      complain(error);
      return undefined;
    } finally {
      client?.destroy();
    }
  }

  /** No names means all. */
  async function answer(names: readonly string[], id: string | undefined): Promise<void> {
    const wanted = names.map(split);
    const all = node.graph
      .getEndpoints({ kind: "service" })
      .flatMap(({ name }) => /^(.+)\/list_parameters$/.exec(name)?.[1] ?? []);
    const owners = new Set(
      all.filter((owner) => names.length === 0 || wanted.some((name) => name.owner === owner)),
    );
    const read = (owner: string): Promise<Parameter[] | undefined> =>
      withNode(owner, async (client) => {
        const declared = await client.listParameters(PATIENCE);
        const locals = declared.filter((local) => names.length === 0 || names.includes(`${owner}.${local}`));
        const values = await client.getParameters(locals, PATIENCE);
        return locals.map((local, index) => toFoxglove(`${owner}.${local}`, values[index]));
      });
    const found = await Promise.all(Array.from(owners, read));
    server.publishParameterValues(
      found.flatMap((parameters) => parameters ?? []),
      id,
      connection,
    );
  }

  async function set(parameters: readonly Parameter[], id: string | undefined): Promise<void> {
    for (const parameter of parameters) {
      const { owner, local } = split(parameter.name);
      await withNode(owner, (client) => client.setParameter(local, fromFoxglove(parameter), PATIENCE));
    }
    if (id !== undefined)
      await answer(
        parameters.map(({ name }) => name),
        id,
      );
  }

  server.on("getParameters", ({ parameterNames, id }) => void answer(parameterNames, id).catch(complain));
  server.on("setParameters", ({ parameters, id }) => void set(parameters, id).catch(complain));
}
