import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { REPOSITORY, startRouter, temporaryFolder } from "../support/index.ts";
import { freshCheckout, runAsUser, startAsUser } from "./checkout.ts";

async function packedFile() {
  const folder = temporaryFolder();
  const pack = await runAsUser(freshCheckout(), ["npm", "pack", "--silent", "--pack-destination", folder]);
  expect(readdirSync(folder)).toEqual([pack.stdout.trim()]);
  return join(folder, pack.stdout.trim());
}

describe.each([
  ["the packed file", packedFile],
  ["a git URL", async () => `git+${pathToFileURL(freshCheckout())}`],
])("installed from %s", (_, source) => {
  let project: string;

  beforeAll(async () => {
    project = temporaryFolder();
    cpSync(join(import.meta.dirname, "user-project"), project, { recursive: true });
    writeFileSync(join(project, "package.json"), JSON.stringify({ private: true, type: "module" }));
    await runAsUser(project, ["npm", "install", "--prefer-offline", await source()]);
  });

  test("it requires no other package, and carries the licences of what it bundles", () => {
    const manifest = JSON.parse(readFileSync(join(project, "node_modules/bogie/package.json"), "utf8"));
    expect(manifest.dependencies).toBeUndefined();
    const licences = readFileSync(join(project, "node_modules/bogie/dist/THIRD-PARTY-LICENSES.txt"), "utf8");
    for (const name of ["@eclipse-zenoh/zenoh-ts", "effect", "ws"])
      expect(licences).toContain(`===== ${name} `);
  });

  test("a user's script type-checks, and runs with no Node flags", async () => {
    await runAsUser(project, ["node", join(REPOSITORY, "node_modules/typescript/bin/tsc")]);
    const router = await startRouter();
    const run = await runAsUser(project, ["node", "wanderer.js"], { BOGIE_ROUTER: router.url });
    expect(run.stdout).toBe("geometry_msgs/msg/Twist 0.2\n");
  });

  test("every entry point that needs no peer loads", async () => {
    const { exports } = JSON.parse(readFileSync(join(REPOSITORY, "package.json"), "utf8"));
    const interfaces = readdirSync(join(project, "node_modules/bogie/dist/msgs")).filter((file) =>
      file.endsWith(".js"),
    );
    const entries = [
      ...Object.keys(exports).filter((path) => !/\*|\.json$|effect$/.test(path)),
      ...interfaces.map((file) => `./msgs/${file.slice(0, -".js".length)}`),
    ];
    const script = entries.map((path) => `import "bogie${path.slice(1)}";`).join("");
    expect((await runAsUser(project, ["node", "--input-type=module", "--eval", script])).output).toBe("");
  });

  test("a package that it creates elsewhere passes its test, before and after npm install, and launches", async () => {
    const parent = temporaryFolder();
    await runAsUser(parent, [join(project, "node_modules/.bin/bogie"), "pkg", "create", "my_robot"]);
    const made = join(parent, "my_robot");
    await runAsUser(made, ["npm", "test"]);
    await runAsUser(made, ["npm", "install", "--prefer-offline"]);
    await runAsUser(made, ["npm", "run", "check"]);
    const env = { BOGIE_ROUTER: (await startRouter()).url, ROS_LOG_DIR: temporaryFolder() };
    await startAsUser(made, ["npm", "start"], env).waitForLine("Hello, world (1)");
  });

  test("bogie demo --scripted drives the simulated rover", async () => {
    const run = await runAsUser(project, ["node_modules/.bin/bogie", "demo", "--scripted"]);
    expect(run.stdout).toMatch(/GPS/i);
  });
});
