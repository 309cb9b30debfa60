import { once } from "node:events";
import { copyFileSync, mkdirSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { defineChannel, schema } from "@bogie/core/channels";
import { AddTwoInts } from "@bogie/msgs/example_interfaces";
import { Float64MultiArray } from "@bogie/msgs/std_msgs";
import { Rolldown } from "tsdown";
import { expect, test } from "vitest";
import {
  chromium,
  cleanUpLater,
  describeWith,
  joinGraph,
  REPOSITORY,
  startProcess,
  startRouter,
  temporaryFolder,
  waitFor,
} from "../support/index.ts";

async function servePage(routerUrl: string): Promise<string> {
  const project = temporaryFolder();
  const input = join(project, "page.js");
  copyFileSync(join(import.meta.dirname, "page.js"), input);
  mkdirSync(join(project, "node_modules"));
  symlinkSync(REPOSITORY, join(project, "node_modules/bogie"));
  const { output } = await Rolldown.build({
    input,
    platform: "browser",
    write: false,
    output: { codeSplitting: false },
  });
  const policy = `default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src ${routerUrl}`;
  const server = createServer(({ url }, response) => {
    const isScript = url === "/page.js";
    response.writeHead(200, {
      "content-type": isScript ? "text/javascript" : "text/html",
      "content-security-policy": policy,
    });
    response.end(isScript ? output[0].code : '<script type="module" src="/page.js"></script>');
  }).listen(0, "127.0.0.1");
  cleanUpLater(() => server.close());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}/?router=${routerUrl}`;
}

function openInChromium(url: string) {
  const quiet = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
    (name) => `--disable-${name}`,
  );
  return startProcess(chromium(), [
    "--headless",
    "--no-first-run",
    ...quiet,
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--enable-logging=stderr",
    "--remote-debugging-port=0",
    `--user-data-dir=${temporaryFolder()}`,
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    url,
  ]);
}

describeWith("chromium", "a page under a strict CSP", () => {
  test("exchanges topics, a call and a channel with Node, and outlives the router", {
    timeout: 120_000,
  }, async () => {
    const router = await startRouter();
    const node = (await joinGraph(router)).createNode("robot");
    node.createService(AddTwoInts, "add", ({ a, b }) => ({ sum: a + b }));
    const echoes = [];
    const reports = [];
    node.createSubscription(Float64MultiArray, "from_page", ({ data }) => echoes.push([...data]));
    node.createChannelSubscription(defineChannel("test/Report", schema.unknown), "report", (report) =>
      reports.push(report),
    );
    const publisher = node.createPublisher(Float64MultiArray, "to_page");
    const browser = openInChromium(await servePage(router.url));
    const patiently = { timeoutMs: 60_000, intervalMs: 50, what: () => `the page:\n${browser.output}` };
    const echoOf = (data: number[]) =>
      waitFor(() => publisher.publish({ data }) && echoes.find(([first]) => first === data[0]), patiently);

    const odd = [1, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    expect(await echoOf(odd)).toEqual(odd);
    expect(await waitFor(() => reports[0], patiently)).toEqual({
      sum: 5n,
      inMemory: "/in_memory",
      violations: [],
    });
    await router.restart();
    expect(await echoOf([2])).toEqual([2]);
  });
});
