import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, rosPackage, xml } from "../launch/support.ts";
import { descendantsOf, freePort, isRunning, startBogie, startProcess, waitFor } from "../support/index.ts";

const MIXED = xml(`
  <push_ros_namespace namespace="team"/>
  <set_parameter name="given.shared" value="1"/>
  <set_parameter name="given.beaten" value="1"/>
  <node pkg="demo_nodes" exec="talker"/>
  <node pkg="course" exec="repeater" name="stock" output="screen" emulate_tty="true">
    <param name="given">
      <param name="beaten" value="2.0"/>
      <param name="list" value="[1.0e-7, 1.0e+21]"/>
      <param name="text" value="é &quot;y&quot;&#10;a: \\\\ #" type="str"/>
      <param name="word" value="y"/>
      <param name="big" value="9007199254740993"/>
    </param>
    <param from="$(find-pkg-share course)/config/values.yaml"/>
    <remap from="in" to="chatter"/>
  </node>
  <node pkg="demo_nodes" exec="listener"><remap from="chatter" to="out"/></node>`);

test("one launch file mixes Bogie's nodes with a stock one, on a router that it starts", async () => {
  const overlay = folderWith({
    ...rosPackage(".", "course", {
      repeater: readFileSync(join(import.meta.dirname, "launch_node.py"), "utf8"),
    }),
    "share/course/launch/mixed.launch.xml": MIXED,
    "share/course/config/values.yaml": "/team/stock:\n  ros__parameters:\n    given.filed: true\n",
  });
  const launch = startBogie(["launch", "course", "mixed.launch.xml"], {
    AMENT_PREFIX_PATH: `${overlay}:${process.env.AMENT_PREFIX_PATH}`,
    BOGIE_ROUTER: `ws://127.0.0.1:${await freePort()}`,
    ROS_DOMAIN_ID: "0",
    ROS_LOG_DIR: join(overlay, "log"),
    // The launch must say where its router is.
    ZENOH_CONFIG_OVERRIDE: 'listen/endpoints=["tcp/127.0.0.1:0"];scouting/multicast/enabled=false',
  });
  expect(await launch.waitForLine("/team/stock {", 90_000)).toBe(
    '[repeater-2] /team/stock {"beaten": 2.0, "big": 9007199254740993, "filed": true, "list": [1e-07, 1e+21], ' +
      String.raw`"shared": 1, "text": "\u00e9 \"y\"\na: \\ #", "word": "y"}`,
  );
  await launch.waitForLine(/\[team\.listener\]: I heard: \[stock: Hello World/, 60_000);

  const family = descendantsOf(launch.pid);
  launch.signal("SIGINT");
  expect(await launch.exitCode(), launch.output).toBe(0);
  await waitFor(() => !family.some(isRunning), { intervalMs: 200 });
});

test("pkg finds what ros2 pkg finds", async () => {
  const linesOf = async (run) => {
    expect(await run.exitCode(), run.output).toBe(0);
    return run.stdout.trim().split("\n");
  };
  for (const args of [["list"], ["executables"], ["prefix", "std_msgs", "--share"]]) {
    const [ours, theirs] = await Promise.all(
      [startBogie(["pkg", ...args]), startProcess("ros2", ["pkg", ...args])].map(linesOf),
    );
    expect(ours).toEqual(expect.arrayContaining(theirs));
  }
});
