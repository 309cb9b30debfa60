import type { Context, Node } from "@bogie/core";
import { type Remote, startRemote } from "../peers/remote.ts";
import { joinGraph, startRouter, type TestRouter, waitFor } from "../support/index.ts";
import { stockEnvironment } from "./stock.ts";

export interface StockPeer extends Remote {
  /** Waits until it has received `count` messages on the topic, and returns all that it has received. */
  received<Message>(topic: string, count: number): Promise<Message[]>;
  /** Waits until its graph shows `count` publishers and subscriptions on the topic. */
  sees(topic: string, count: number): Promise<{ node: string; gid: string; text: string }[]>;
  /** Waits for the service, and sends all the requests at once. */
  call<Response>(
    type: { readonly name: string },
    service: string,
    ...requests: object[]
  ): Promise<Response[]>;
}

/** Starts stock_peer.py. `args` are its node's name and ROS arguments. */
export async function startStockPeer(router: TestRouter, args = ["stock"], env = {}): Promise<StockPeer> {
  const remote = startRemote("python3", new URL("stock_peer.py", import.meta.url), args, {
    ...stockEnvironment(router),
    ...env,
  });
  await remote.ask("nodes");
  const atLeast = <Item>(count: number, method: string, topic: string) => {
    let items: Item[] = [];
    return waitFor(
      async () => {
        items = await remote.ask<Item[]>(method, { topic });
        return items.length >= count && items;
      },
      {
        timeoutMs: 30_000,
        what: () => `${count} ${method} on ${topic}, not ${JSON.stringify(items).slice(0, 500)}`,
      },
    );
  };
  return {
    ...remote,
    received: (topic, count) => atLeast(count, "received", topic),
    sees: (topic, count) => atLeast(count, "endpoints", topic),
    async call(type, service, ...requests) {
      await waitFor(() => remote.ask("ready", { type_name: type.name, service }));
      return remote.ask("call", { service, requests });
    },
  };
}

export interface Pair {
  readonly router: TestRouter;
  readonly ros: Context;
  readonly node: Node;
  readonly stock: StockPeer;
}

/** Starts the nodes /bogie and /stock on their own router. */
export async function startPair(): Promise<Pair> {
  const router = await startRouter();
  const [ros, stock] = await Promise.all([joinGraph(router), startStockPeer(router)]);
  return { router, ros, stock, node: ros.createNode("bogie", { enableLoggerService: true }) };
}
