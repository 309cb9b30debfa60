import { UsageError } from "@bogie/service";
import { expect, test } from "vitest";
import { routerSettings } from "./settings.ts";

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

test.each<[string[], string | undefined, RegExp]>([
  [["--listen", "tcp/0.0.0.0:7447"], undefined, /--insecure/],
  [["--listen", "tcp/[::]:7447"], undefined, /--insecure/],
  [["--listen", "127.0.0.1.example:7447"], undefined, /--insecure/],
  [["--insecure"], "ws://0.0.0.0:10080", /only on IPv4 loopback/],
  [[], "127.0.0.1:10080", /must look like ws:/],
  [["--connect", "rover"], undefined, /--connect needs an endpoint/],
  [["--port", "70000"], undefined, /--port needs a port/],
  [["--port", "10080"], undefined, /cannot share/],
  [["--prot", "1"], undefined, /--prot.*The options are --port/],
])("%j with BOGIE_ROUTER=%s is refused", (args, url, message) => {
  expect(() => routerSettings(args, url)).toThrow(message);
  expect(() => routerSettings(args, url)).toThrow(UsageError);
});
