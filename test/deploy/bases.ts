// Stand-ins for the public Node and Rust images, laid out like them but made from this machine's Debian packages,
// Node and Rust. The tests therefore need no image registry.
import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { temporaryFolder } from "../support/cleanup.ts";
import { podman, run } from "./engine.ts";

const CERTIFICATES = "/etc/ssl/certs/ca-certificates.crt";
const CARGO_HOME = "/usr/local/cargo";

/** Flags that let a build reach the package registries as the host does. None of these settings stays in an image. */
export async function buildFlags(): Promise<string[]> {
  const npmrc = join(temporaryFolder(), "npmrc");
  writeFileSync(
    npmrc,
    `registry=${await run("npm", ["config", "get", "registry"])}\ncafile=${CERTIFICATES}\n`,
  );
  const mounts = [
    [process.env.SSL_CERT_FILE || CERTIFICATES, CERTIFICATES],
    [npmrc, "/root/.npmrc"],
    [join(process.env.CARGO_HOME || join(homedir(), ".cargo"), "config.toml"), `${CARGO_HOME}/config.toml`],
  ];
  return [
    "--network=host",
    "--pull=never",
    "--layers",
    ...mounts.filter(([from = ""]) => existsSync(from)).map(([from, to]) => `--volume=${from}:${to}:ro`),
  ];
}

/** Returns the tag of the image for these inputs. It is built only if missing: a new base invalidates every cached layer. */
async function cachedImage(
  name: string,
  inputs: string[],
  make: (tag: string) => Promise<unknown>,
): Promise<string> {
  const tag = `localhost/bogie-test-${name}:${createHash("sha256").update(inputs.join()).digest("hex").slice(0, 12)}`;
  if (!(await podman("images", "--quiet", tag))) await make(tag);
  return tag;
}

async function debian(): Promise<string> {
  const release = /^VERSION_CODENAME=(\w+)/m.exec(readFileSync("/etc/os-release", "utf8"))?.[1] ?? "stable";
  return cachedImage("debian", [release], async (tag) => {
    const mirrors = await run("apt-get", ["indextargets", "--format", "$(REPO_URI)", `Release: ${release}`]);
    const root = join(temporaryFolder(), "root");
    await run("debootstrap", ["--variant=minbase", release, root, ...mirrors.split("\n", 1).filter(Boolean)]);
    const leftOut = [
      "./dev/*",
      "./var/cache/apt/archives/*.deb",
      "./var/lib/apt/lists/*_*",
      "./usr/share/doc/*",
    ];
    await run("tar", ["-C", root, "-cf", `${root}.tar`, ...leftOut.map((path) => `--exclude=${path}`), "."]);
    await podman(
      "import",
      "--change=ENV PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin",
      `${root}.tar`,
      tag,
    );
  });
}

/** Builds an image from the Dockerfile text `steps`. `files` maps paths under its /usr/local to paths on the host. */
function derive(
  name: string,
  version: string,
  steps: string,
  files: Record<string, string>,
): Promise<string> {
  return cachedImage(name, [version, steps], async (tag) => {
    const context = temporaryFolder();
    for (const [to, from] of Object.entries(files))
      cpSync(from, join(context, "local", to), { recursive: true, verbatimSymlinks: true });
    writeFileSync(join(context, "Dockerfile"), steps);
    await podman("build", ...(await buildFlags()), "--layers=false", `--tag=${tag}`, context);
  });
}

export async function nodeBase(): Promise<string> {
  const npm = dirname(dirname(realpathSync(await run("sh", ["-c", "command -v npm"]))));
  const steps = `FROM ${await debian()}
COPY local /usr/local
RUN ln -s ../lib/node_modules/npm/bin/npm-cli.js /usr/local/bin/npm && useradd --uid 1000 node && npm --version`;
  return derive("node", process.version, steps, {
    "bin/node": process.execPath,
    "include/node": join(dirname(process.execPath), "..", "include", "node"),
    "lib/node_modules/npm": npm,
  });
}

export async function rustBase(): Promise<string> {
  const toolchain = await run("rustc", ["--print", "sysroot"]);
  const steps = `FROM ${await debian()}
RUN apt-get update && apt-get install -y --no-install-recommends gcc libc6-dev && apt-get clean
COPY local /usr/local
ENV CARGO_HOME=${CARGO_HOME}
RUN mkdir -p ${CARGO_HOME} && cargo --version`;
  return derive("rust", await run("rustc", ["--version"]), steps, {
    "bin/cargo": join(toolchain, "bin", "cargo"),
    "bin/rustc": join(toolchain, "bin", "rustc"),
    lib: join(toolchain, "lib"),
  });
}
