import { parseInputs } from "@bogie/service/command/parse";
import { UsageError } from "@bogie/service/errors";
import { expect, test } from "vitest";
import { ROUTER_FLAGS, routerOptions } from "./settings.ts";

const routerSettings = (args: string[], BOGIE_ROUTER?: string, BOGIE_KEYS?: string) =>
  routerOptions(parseInputs(args, ROUTER_FLAGS), { BOGIE_ROUTER, BOGIE_KEYS });

test("the defaults are loopback", () => {
  expect(routerSettings([], undefined)).toEqual({
    webSocket: { host: "127.0.0.1", port: 10080 },
    port: 7447,
    listen: ["tcp/127.0.0.1:7447"],
    connect: [],
  });
});

test("the WebSocket comes from BOGIE_ROUTER, unless --ws-port is given", () => {
  expect(routerSettings([], " ws://localhost:9000/\r").webSocket).toEqual({ host: "127.0.0.1", port: 9000 });
  expect(routerSettings(["--ws-port=9001"], "ws://localhost:9000").webSocket.port).toBe(9001);
});

test("--listen adds to the loopback port, unless it covers it", () => {
  const listen = (...args: string[]) => routerSettings(args, undefined).listen;
  expect(listen("--listen", "127.0.0.2:7447")).toEqual(["tcp/127.0.0.1:7447", "tcp/127.0.0.2:7447"]);
  expect(listen("--listen", "tcp/0.0.0.0:7447", "--insecure")).toEqual(["tcp/0.0.0.0:7447"]);
});

test("with keys, a bare address is encrypted, and needs no --insecure", () => {
  const args = ["--listen", "0.0.0.0:7448", "--connect", "rover:7448", "--max-rate", "cam/raw=2.5"];
  expect(routerSettings(args, undefined, " keys/base\r")).toMatchObject({
    keys: "keys/base",
    listen: ["tcp/127.0.0.1:7447", "quic/0.0.0.0:7448", "tls/0.0.0.0:7448"],
    connect: ["quic/rover:7448"],
    link: { limits: [{ topic: "/cam/raw", hertz: 2.5 }] },
  });
  expect(routerSettings(["--connect", "rover:7447"], undefined, "").connect).toEqual(["tcp/rover:7447"]);
});

test.each<[string[], string | undefined, RegExp]>([
  [["--listen", "tcp/0.0.0.0:7447"], undefined, /--insecure/],
  [["--listen", "tcp/[::]:7447"], undefined, /--insecure/],
  [["--listen", "127.0.0.1.example:7447"], undefined, /--insecure/],
  [["--listen", "quic/0.0.0.0:7448"], undefined, /Use keys/],
  [["--keys", "k", "--listen", "tcp/0.0.0.0:7448"], undefined, /so that the keys are used/],
  [["--keys", "k", "--connect", "tcp/rover:7447"], undefined, /whoever answers there/],
  [["--keys", "k", "--listen", "0.0.0.0:7447"], undefined, /such as 0.0.0.0:7448/],
  [["--max-rate", "/**=5"], undefined, /--max-rate needs a topic/],
  [["--max-rate", "/image=0"], undefined, /--max-rate needs a topic/],
  [["--insecure"], "ws://0.0.0.0:10080", /only on IPv4 loopback/],
  [[], "127.0.0.1:10080", /must look like ws:/],
  [["--connect", "rover"], undefined, /--connect needs an endpoint/],
  [["--port", "70000"], undefined, /--port needs a port/],
  [["--port", "10080"], undefined, /cannot share/],
  [["--prot", "1"], undefined, /--prot.*Did you mean --port/],
])("%j with BOGIE_ROUTER=%s is refused", (args, url, message) => {
  expect(() => routerSettings(args, url)).toThrow(message);
  expect(() => routerSettings(args, url)).toThrow(UsageError);
});
