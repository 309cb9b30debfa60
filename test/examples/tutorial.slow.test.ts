import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  BOGIE_BIN,
  freePort,
  joinGraph,
  REPOSITORY,
  startProcess,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";

const sections = readFileSync(join(REPOSITORY, "docs/start/tutorial.md"), "utf8")
  .split(/^## /m)
  .map((section) =>
    Array.from(section.matchAll(/^```sh\n(.*?)\n```/gms)).flatMap(([, block]) => block.split("\n")),
  )
  .filter((lines) => lines.length > 0);

/** Two more messages, so that a recording has something in it. */
async function aWhile(url) {
  const ros = await joinGraph({ url });
  const node = ros.createNode("_reader");
  const heard = [];
  node.createSubscription(
    await node.learnTopicType("greeting"),
    "greeting",
    (message) => void heard.push(message),
  );
  await waitFor(() => heard.length >= 2);
  await ros.shutdown();
}

test("every command of the tutorial does what it says", async () => {
  const [tools, url] = [temporaryFolder(), `ws://127.0.0.1:${await freePort()}`];
  // Only the ports differ from a reader's.
  const wrapper = `#!/bin/sh
case $1 in router) set -- "$@" --port ${await freePort()} ;; station) set -- "$@" --port 0 ;; esac
exec "${process.execPath}" "${BOGIE_BIN}" "$@"\n`;
  writeFileSync(join(tools, "bogie"), wrapper, { mode: 0o755 });
  const env = { PATH: `${tools}:${process.env.PATH}`, BOGIE_ROUTER: url, ROS_LOG_DIR: temporaryFolder() };
  let cwd = temporaryFolder();
  expect(sections.flat().length).toBeGreaterThan(30);

  for (const lines of sections) {
    const running = [];
    for (const line of lines) {
      const [, command, how = "prints", expected = ""] = /^(.*?)(?: +# ([a-z ]+): (.*))?$/.exec(line);
      if (command.startsWith("cd ")) {
        cwd = join(cwd, command.slice(3));
        continue;
      }
      const started = startProcess("sh", ["-c", `exec ${command}`], { cwd, env, stdin: "pipe" });
      if (how !== "prints") await started.waitForLine(expected, 60_000);
      if (how === "keeps running") {
        running.push(started);
        continue;
      }
      if (how === "end it after a while") await aWhile(url).then(started.stop);
      expect([await started.exitCode(), started.output], line).toEqual([
        0,
        expect.stringContaining(expected),
      ]);
      expect(started.output, line).not.toContain("mismatch");
    }
    if (lines !== sections[0]) await Promise.all(running.map((each) => each.stop()));
  }
}, 300_000);
