import { join } from "node:path";
import { parse } from "yaml";
import { REPOSITORY } from "../support/process.ts";
import { buildFlags, nodeBase, rustBase } from "./bases.ts";
import { podman, run } from "./engine.ts";

/** Compose's resolved configuration for one of deploy/'s folders. It uses .env.example and ignores any local .env. */
export async function composeConfig(folder: string, files: string[], env: Record<string, string> = {}) {
  const args = ["--env-file=.env.example", ...files.map((file) => `--file=${file}`), "config"];
  return parse(await run("docker-compose", args, { cwd: join(REPOSITORY, "deploy", folder), env }));
}

/**
 * Builds the images as the rover's compose file describes them, with the router unoptimised.
 * It calls podman directly, because Compose cannot pass on the flags that give access to the package registries.
 */
export async function buildImages(): Promise<void> {
  const { services } = await composeConfig("rover", ["compose.yaml"], {
    NODE_IMAGE: await nodeBase(),
    RUST_IMAGE: await rustBase(),
    ROUTER_PROFILE: "dev",
  });
  for (const { build, image } of [services["drive-firmware"], services.router]) {
    await podman(
      "build",
      ...(await buildFlags()),
      ...Object.entries(build.args).map(([name, value]) => `--build-arg=${name}=${value}`),
      `--file=${join(build.context, build.dockerfile)}`,
      `--target=${build.target}`,
      `--tag=${image}`,
      build.context,
    );
  }
  // Every change to the sources leaves layers behind.
  await podman("image", "prune", "--force", "--filter=until=336h");
}
