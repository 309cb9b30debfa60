import { RouterLostError, ServerLostError, UnknownGoalError } from "@bogie/core";
import { Fibonacci } from "@bogie/msgs/example_interfaces";
import { expect, test } from "vitest";
import { joinGraph, startRouter, waitFor } from "../support/index.ts";

async function startGoal(serverSide, clientSide, options = {}) {
  const serving = await joinGraph(serverSide);
  const server = serving
    .createNode("server")
    .createActionServer(Fibonacci, "fib", () => new Promise(() => {}), options);
  const client = (await joinGraph(clientSide)).createNode("client").createActionClient(Fibonacci, "fib");
  await client.waitForActionServer();
  const sent = await client.sendGoal({});
  await waitFor(() => sent.status === "executing");
  return { client, sent, handle: server.activeGoals[0] };
}

test("a lost router ends the wait for a result, which can be asked for again when it is back", async () => {
  const router = await startRouter();
  const { client, sent, handle } = await startGoal(router, router, { resultTimeoutMs: 60_000 });
  const failed = expect(sent.getResult()).rejects.toThrow(RouterLostError);
  await router.kill();
  await failed;
  handle.succeed({ sequence: [3] });
  await router.restart();
  await client.waitForActionServer();
  expect(await sent.getResult()).toEqual({ status: "succeeded", result: { sequence: Int32Array.of(3) } });
});

test("a server behind a router that dies is lost, and its result may have expired when it returns", async () => {
  const near = await startRouter();
  const far = await startRouter({ connect: [near.endpoint] });
  const { client, sent, handle } = await startGoal(far, near, { resultTimeoutMs: 0 });
  const failed = expect(sent.getResult()).rejects.toThrow(ServerLostError);
  await far.kill();
  await failed;
  await waitFor(() => !client.actionServerIsReady());
  handle.succeed({});
  await far.restart();
  await client.waitForActionServer();
  // Routers that have just linked may share the graph before they have worked out their routes.
  const answer = await waitFor(() =>
    sent.getResult().catch((error) => !(error instanceof ServerLostError) && error),
  );
  expect(answer).toBeInstanceOf(UnknownGoalError);
});
