import { readdirSync } from "node:fs";
import { join } from "node:path";
import { decodeMessage, openBag, playBag, readBagInfo, typeOfTopic } from "@bogie/bag";
import { init } from "@bogie/core";
import { MemoryRouter } from "@bogie/core/testing";
import { expect, test } from "vitest";
import { cleanUpLater, describeWith, waitFor } from "../support/index.ts";
import { readAll } from "./support.ts";

/** For each bag of the corpus: its message count, one of its topics, and fields of that topic's first message. */
const EXPECTED = {
  mcap_v9_actions: [
    218,
    "/test_action1/_action/feedback",
    { feedback: { sequence: Int32Array.of(0, 1, 1) } },
  ],
  mcap_v9_file_zstd: [693, "/local_costmap/costmap", { metadata: { size_x: 100, size_y: 100 } }],
  sqlite3_v8_services: [10, "/test_service2/_service_event", { info: { sequence_number: 1n } }],
  sqlite3_humble_radar: [4],
};

const countsOf = ({ topics }) =>
  Object.fromEntries(topics.map(({ name, messageCount }) => [name, messageCount]));
const rowOf = (name, data) => name + Buffer.from(data).toString("base64");

describeWith("corpus", "bags that ROS users wrote", () => {
  const folder = join(process.env.BOGIE_CORPUS ?? "", "bags");

  test.each(readdirSync(folder))("%s reads, from its folder and from its file alone", async (name) => {
    const [count, topic, first] = EXPECTED[name];
    const info = await readBagInfo(join(folder, name));
    const bag = await readAll(join(folder, name, info.files[0]));
    const { startTime, endTime } = info;
    expect([bag.messageCount, bag.messages.length, bag.startTime, bag.endTime, bag.problems]).toEqual([
      count,
      count,
      startTime,
      endTime,
      [],
    ]);
    expect(countsOf(bag)).toEqual(countsOf(info));
    expect([bag.messages[0].logTime, bag.messages.at(-1).logTime]).toEqual([startTime, endTime]);
    if (!topic) {
      expect(() => decodeMessage(bag.messages[0])).toThrow("no definition of nebula_msgs/msg/NebulaPackets");
      expect(bag.topics[0].qos).toMatchObject([{ reliability: "best_effort", depth: 5 }, { depth: 10 }]);
      return;
    }
    expect(bag.valuesOf(topic)[0]).toMatchObject(first);
    for (const message of bag.messages) decodeMessage(message);
    const used = bag.topics.filter(({ messageCount }) => messageCount > 0);
    expect(used.map((each) => typeOfTopic(each).hash)).toEqual(used.map(({ typeHash }) => typeHash));
  });

  test.each(readdirSync(folder))("%s plays every byte", async (name) => {
    const ros = await init({ args: [], env: {}, transport: new MemoryRouter().connect(), logSink: () => {} });
    const bag = await openBag(join(folder, name));
    cleanUpLater(() => Promise.all([ros.shutdown(), bag.close()]));
    const node = ros.createNode("both", { enableRosout: false, startParameterEventPublisher: false });
    const heard = [];
    const stored = [];
    for (const { name: topic, typeName, typeHash } of bag.topics) {
      const type = { name: typeName, hash: typeHash || `RIHS01_${"5".repeat(64)}` };
      node.createGenericSubscription(type, topic, (data) => heard.push(rowOf(topic, data)), 1000);
    }
    await ros.flush();
    await playBag(node, bag, { rate: 1000, allowCommands: true }).done;
    for await (const { topic, data } of bag.messages()) stored.push(rowOf(topic.name, data));
    await waitFor(() => heard.length >= stored.length);
    expect(heard.sort()).toEqual(stored.sort());
  });
});
