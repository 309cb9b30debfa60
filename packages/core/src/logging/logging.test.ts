import { GetLoggerLevels, Log, SetLoggerLevels } from "@bogie/msgs/rcl_interfaces";
import { afterEach, expect, test, vi } from "vitest";
import { QoS } from "../index.ts";
import { TestGraph } from "../testing.ts";

afterEach(() => vi.restoreAllMocks());

async function printed(env, log) {
  const lines = [];
  for (const method of ["log", "error"])
    vi.spyOn(console, method).mockImplementation((_, line) => lines.push(`${method}: ${line}`));
  const ros = await new TestGraph().init({
    env: { RCUTILS_COLORIZED_OUTPUT: "0", ...env },
    logSink: undefined,
  });
  log(ros.createNode("talker", { namespace: "/a/b" }).logger);
  return lines;
}

test("prints as ROS does, to stderr, with control characters made visible", async () => {
  expect(await printed({}, (logger) => logger.warn("hi {name} \x1b[2J\x9b\r\0"))).toEqual([
    "error: [WARN] [1700000000.000000000] [a.b.talker]: hi {name} \\x1b[2J\\x9b\\x0d\\x00",
  ]);
});

test("obeys the rcutils variables", async () => {
  const env = {
    RCUTILS_CONSOLE_OUTPUT_FORMAT:
      "{severity} {time_as_nanoseconds} {function_name} {file_name}:{line_number} {other} {message}",
    RCUTILS_LOGGING_USE_STDOUT: "1",
    RCUTILS_COLORIZED_OUTPUT: "1",
  };
  const [line] = await printed(env, function report(logger) {
    logger.error("hi");
  });
  expect(line.replaceAll("\x1b", "ESC")).toMatch(
    /^log: ESC\[31mERROR 1700000000000000000 report .*logging\.test\.ts:[1-9]\d* \{other\} hiESC\[0m$/,
  );
});

test("levels come from --log-level, and children inherit them", async () => {
  const graph = new TestGraph();
  const ros = await graph.init({
    args: ["--ros-args", "--log-level", "ERROR", "--log-level", "loud:=debug"],
  });
  for (const name of ["loud", "quiet"]) {
    const logger = ros.createNode(name).logger.getChild("part");
    logger.debug("debug");
    logger.fatal("fatal");
  }
  expect(graph.logs.map(({ name, message }) => `${name} ${message}`)).toEqual([
    "loud.part debug",
    "loud.part fatal",
    "quiet.part fatal",
  ]);
});

test("once, skipFirst and throttle count per line of source", async () => {
  const graph = new TestGraph();
  const { logger } = (await graph.init()).createNode("n");
  for (let round = 0; round < 5; round++) {
    logger.info(`once ${round}`, { once: true });
    logger.info(`second ${round}`, { once: true, skipFirst: true });
    logger.info(`throttled ${round}`, { throttleMs: 250 });
    await graph.clock.advance(100);
  }
  expect(graph.logs.map(({ message }) => message)).toEqual([
    "once 0",
    "throttled 0",
    "second 1",
    "throttled 3",
  ]);
});

test("/rosout keeps the last 10 s for a late reader", async () => {
  const graph = new TestGraph();
  const ros = await graph.init();
  const { logger } = ros.createNode("n");
  logger.info("expired");
  await graph.clock.advance(10_001);
  logger.warn("kept \ud800");
  ros.createNode("silent", { enableRosout: false }).logger.warn("console only");
  const logs = [];
  ros.createNode("reader").createSubscription(Log, "/rosout", (log) => logs.push(log), QoS.rosout);
  await graph.clock.settle();
  expect(logs).toMatchObject([
    { level: Log.WARN, name: "n", msg: "kept \\xd800", file: expect.stringContaining("logging.test.ts") },
  ]);
});

test("the logger services read and set levels", async () => {
  const node = (await new TestGraph().init()).createNode("n", { enableLoggerService: true });
  const { results } = await node.createClient(SetLoggerLevels, "/n/set_logger_levels").call({
    levels: [
      { name: "n", level: 10 },
      { name: "n", level: 11 },
    ],
  });
  expect(results.map(({ successful }) => successful)).toEqual([true, false]);
  expect(node.logger.isEnabledFor("debug")).toBe(true);
  const { levels } = await node
    .createClient(GetLoggerLevels, "/n/get_logger_levels")
    .call({ names: ["n", "n.child", ""] });
  expect(levels.map(({ level }) => level)).toEqual([10, 0, 20]);
});
