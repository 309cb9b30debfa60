import { ChangeState, GetState, TransitionEvent } from "@bogie/msgs/lifecycle_msgs";
import { Int32 } from "@bogie/msgs/std_msgs";
import { expect, test } from "vitest";
import { LifecycleError } from "../index.ts";
import { TestGraph } from "../testing.ts";

async function setUp(options = {}) {
  const graph = new TestGraph();
  const ros = await graph.init();
  const node = ros.createLifecycleNode("motor", options);
  const manager = ros.createNode("manager");
  const events = [];
  const note = ({ transition }) => events.push(transition.id);
  manager.createSubscription(TransitionEvent, "motor/transition_event", note, 100);
  const client = manager.createClient(ChangeState, "motor/change_state");
  const change = async (transition) => (await client.call({ transition })).success;
  return { graph, clock: graph.clock, ros, node, manager, events, change };
}

const STEPS_TO_ACTIVE = ["configure", "activate"];
// Each row: the steps before, the transition's label, its callback and its id, the id of its success, and the states
// after a success and after a failure.
const TRANSITIONS = [
  [[], "configure", "onConfigure", 1, 10, "inactive", "unconfigured"],
  [["configure"], "cleanup", "onCleanup", 2, 20, "unconfigured", "inactive"],
  [["configure"], "activate", "onActivate", 3, 30, "active", "inactive"],
  [STEPS_TO_ACTIVE, "deactivate", "onDeactivate", 4, 40, "inactive", "active"],
  [[], "shutdown", "onShutdown", 5, 50, "finalized", "finalized"],
  [["configure"], "shutdown", "onShutdown", 6, 50, "finalized", "finalized"],
  [STEPS_TO_ACTIVE, "shutdown", "onShutdown", 7, 50, "finalized", "finalized"],
];
const broken = () => Promise.reject(new Error("no encoder"));

test.each(TRANSITIONS)(
  "after %j, every outcome of %s",
  async (path, label, callback, id, successId, succeeded, failed) => {
    for (const [answer, onError, state, ids] of [
      [async () => {}, undefined, succeeded, [successId]],
      [async () => false, undefined, failed, [successId + 1]],
      [broken, undefined, "unconfigured", [successId + 2, 60]],
      [() => "error", () => "failure", "finalized", [successId + 2, 61]],
      [broken, broken, "finalized", [successId + 2, 62]],
    ]) {
      const { node, events, change, clock } = await setUp({ [callback]: answer, onError });
      for (const step of path) await node[step]();
      expect(await change({ label })).toBe(ids[0] === successId);
      await clock.settle();
      expect([node.state, events.slice(path.length * 2)]).toEqual([state, [id, ...ids]]);
    }
  },
);

test("a label wins over an id, and what the state does not allow is refused", async () => {
  const { node, change, ros } = await setUp();
  await expect(node.activate()).rejects.toThrow(LifecycleError);
  await expect(node.activate()).rejects.toThrow("is unconfigured (possible: configure, shutdown)");
  expect([await change({ id: 7 }), await change({ id: 1, label: "fly" })]).toEqual([false, false]);
  expect([await change({ id: 5, label: "configure" }), node.state]).toEqual([true, "inactive"]);
  expect([await change({ id: 3 }), node.state]).toEqual([true, "active"]);
  expect(() => ros.createLifecycleNode("typo", { onActivated() {} })).toThrow("'onActivate'");
});

test("during a slow callback the state can be read but not changed", async () => {
  const { node, manager, change, clock } = await setUp({ onConfigure: (self) => self.clock.sleep(100) });
  const configured = node.configure();
  const { current_state } = await manager.createClient(GetState, "motor/get_state").call({});
  expect(current_state).toEqual({ id: 10, label: "configuring" });
  expect([await change({ id: 10 }), await change({ label: "shutdown" })]).toEqual([false, false]);
  await clock.advance(100);
  expect(await configured).toBe("inactive");
});

test("managed publishers and timers work only while active, with a first and a last message", async () => {
  const { node, manager, clock } = await setUp({
    onActivate: () => speed.publish({ data: 1 }),
    onDeactivate: () => speed.publish({ data: 0 }),
  });
  const speed = node.createLifecyclePublisher(Int32, "speed");
  const seen = [];
  let ticks = 0;
  manager.createSubscription(Int32, "speed", ({ data }) => seen.push(data));
  node.createLifecycleTimer(10, () => {
    ticks++;
    speed.publish({ data: 100 + ticks });
  });
  for (const step of ["configure", "activate", "deactivate"]) {
    expect(speed.publish({ data: -1 })).toBe(step === "deactivate");
    await node[step]();
    await clock.advance(20);
  }
  expect([speed.publish({}), ticks, seen]).toEqual([false, 2, [1, 101, 102, -1, 0]]);
});
