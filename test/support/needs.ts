import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { isGuestReady } from "../../scripts/guest.js";
import { isHirozPeerReady } from "../../scripts/hiroz-peer.js";
import { isPeerReady, peerPython } from "../../scripts/python-peers.js";

export interface Need {
  /** A noun phrase that completes "This suite needs …". */
  readonly what: string;
  readonly howToEnable: string;
  readonly isMet: () => boolean;
  /** In CI an unmet need fails the suite, unless this is set. */
  readonly optionalInCi?: true;
}

/** The folders in a search path such as PATH. */
const folders = (variable: string) => (process.env[variable] ?? "").split(delimiter).filter(Boolean);
const isOnPath = (program: string) => folders("PATH").some((folder) => existsSync(join(folder, program)));

/** The Python of the environment made from `test/peers/<name>.requirements.txt`. */
export const python = (name = "zenoh"): string => peerPython(name);

export const chromium = (): string | undefined =>
  folders("PATH")
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);

/** Everything that a suite may need beyond Node and Rust. */
export const NEEDS = {
  python: {
    what: "Python with eclipse-zenoh",
    howToEnable: "run `npm run setup:peers`",
    isMet: () => isPeerReady("zenoh"),
  },
  oldZenoh: {
    what: "Python with eclipse-zenoh 1.6.2",
    howToEnable: "run `npm run setup:peers`",
    isMet: () => isPeerReady("zenoh-old"),
  },
  rclpy: {
    what: "Python 3.12 with rclpy and test_msgs",
    howToEnable: "run `npm run setup:peers`",
    isMet: () => isPeerReady("rclpy"),
  },
  hiroz: {
    what: "the Rust peer built on hiroz",
    howToEnable: "run `npm run setup:peers`",
    isMet: isHirozPeerReady,
  },
  pythonCan: {
    what: "Python with python-can",
    howToEnable: "run `npm run setup:peers`",
    isMet: () => isPeerReady("can"),
  },
  bagReaders: {
    what: "Python with rosbags and mcap-ros2-support",
    howToEnable: "run `npm run setup:peers`",
    isMet: () => isPeerReady("bags"),
  },
  urdfTools: {
    what: "Python with pytransform3d and xacro",
    howToEnable: "run `npm run setup:peers`",
    isMet: () => isPeerReady("urdf"),
  },
  guest: {
    what: "qemu and a Linux guest",
    howToEnable:
      "on Debian for x86-64, install qemu-system-x86, busybox-static and iproute2, then run `npm run setup:guest` and `npm run test:kernel`",
    isMet: () => isGuestReady() && isOnPath("qemu-system-x86_64"),
  },
  containers: {
    what: "podman and Compose, as root",
    howToEnable:
      "on Debian, install podman, runc, docker-compose, debootstrap, iproute2 and socat, then run `npm run test:deploy` as root",
    isMet: () =>
      process.getuid?.() === 0 &&
      ["podman", "runc", "docker-compose", "debootstrap", "ip", "socat"].every(isOnPath),
  },
  chromium: {
    what: "Chromium",
    howToEnable: "install Chromium, so that `chromium` is on the PATH",
    isMet: () => chromium() !== undefined,
  },
  shells: {
    what: "bash, zsh, fish and script",
    howToEnable: "install zsh, fish and util-linux",
    isMet: () => ["bash", "zsh", "fish", "script"].every(isOnPath),
  },
  namespaces: {
    what: "root, and tools that impair a network",
    howToEnable:
      "on Linux, install iproute2, nftables, vde-switch, vde-wirefilter and faketime, and run `npm run test:link` as root",
    isMet: () =>
      process.getuid?.() === 0 &&
      ["unshare", "nsenter", "ip", "tc", "nft", "vde_switch", "wirefilter", "faketime"].every(isOnPath),
  },
  corpus: {
    what: "a corpus of files that ROS users wrote",
    howToEnable: "set BOGIE_CORPUS to its folder",
    isMet: () => existsSync(process.env.BOGIE_CORPUS ?? ""),
  },
  ros: {
    what: "stock ROS 2 Jazzy with rmw_zenoh",
    howToEnable:
      "source the setup file of a Jazzy installation that has rmw_zenoh_cpp, and run `npm run test:ros`",
    isMet: () =>
      process.env.ROS_DISTRO === "jazzy" &&
      [
        ...folders("AMENT_PREFIX_PATH").map((prefix) => join(prefix, "lib")),
        ...folders("LD_LIBRARY_PATH"),
      ].some((folder) =>
        ["so", "dylib"].some((ending) => existsSync(join(folder, `librmw_zenoh_cpp.${ending}`))),
      ),
    optionalInCi: true,
  },
} satisfies Record<string, Need>;

export type NeedName = keyof typeof NEEDS;
