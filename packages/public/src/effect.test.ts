import { QoS } from "@bogie/core";
import { TestGraph } from "@bogie/core/testing";
import { Int32 } from "@bogie/msgs/std_msgs";
import { Trigger } from "@bogie/msgs/std_srvs";
import * as Effect from "effect/Effect";
import * as Layer from "effect/Layer";
import * as Stream from "effect/Stream";
import { expect, test } from "vitest";
import { call, contextLayer, create, messages, nodeLayer } from "./effect.ts";

test("streams, typed failures and interruption work, and the layers clean up", async () => {
  const graph = new TestGraph();
  const peer = (await graph.init()).createNode("peer");
  peer.createPublisher(Int32, "n", QoS.latched).publish({ data: 7 });
  const stop = new AbortController();
  peer.createService(Trigger, "hang", () => new Promise(() => stop.abort()));
  const seen = [];
  const program = Effect.gen(function* () {
    seen.push(yield* Stream.runCollect(Stream.take(messages(Int32, "n", QoS.latched), 1)));
    const absent = yield* create((node) => node.createClient(Trigger, "absent"));
    seen.push(
      yield* Effect.catchTag(call(absent, {}), "ServiceUnavailableError", () => Effect.succeed("nobody")),
    );
    yield* call(yield* create((node) => node.createClient(Trigger, "hang")), {});
  });
  const context = contextLayer({ args: [], env: {}, transport: graph.router.connect(), clock: graph.clock });
  const layer = Layer.provide(nodeLayer("user"), context);
  const exit = await Effect.runPromiseExit(Effect.provide(Effect.scoped(program), layer), {
    signal: stop.signal,
  });
  await graph.clock.settle();
  expect([seen, exit.cause.reasons[0]._tag, peer.graph.getNodeNames()]).toEqual([
    [[{ data: 7 }], "nobody"],
    "Interrupt",
    ["/peer"],
  ]);
});
