// Black box recordings of a release's own drives, and what a build's `bogie replay` makes of them.
import { startRouter, temporaryFolder } from "../../support/index.ts";
import { outputOf, startBogieOf, startRoverSimulator } from "../checkout.ts";
import { type Release, writeRecord } from "../releases.ts";
import { readBag } from "./bags.ts";
import { keep, storedPath } from "./files.ts";
import { runScript } from "./scripts.ts";

/** How many seconds each black box remembers. The short one's recordings start in the middle of a drive. */
const BOXES = { long_box: 300, short_box: 4 };

export async function readRecording(checkout: string, path: string) {
  const [bag, replay] = await Promise.all([
    readBag(checkout, path),
    outputOf(startBogieOf(checkout, ["replay", path, "--json"])),
  ]);
  return { bag, replay: JSON.parse(replay) };
}

/** Runs a scenario of drive.fixture.js, and gives the name and path of each recording. */
async function drive(checkout: string, scenario: "withOperator" | "unattended"): Promise<string[][]> {
  const env = { BOGIE_ROUTER: (await startRouter()).url, XDG_STATE_HOME: temporaryFolder() };
  const run = (words: string) => startBogieOf(checkout, ["run", ...words.split(" ")], env);
  const services = [];
  for (const [name, seconds] of Object.entries(BOXES)) {
    const parameters = `-p folder:=bags -p seconds_before:=${seconds}.0 -p seconds_after:=0.0`;
    services.push(run(`bag black_box_node --ros-args -r __node:=${name} ${parameters}`));
    await services.at(-1).waitForLine("Keeping the last");
  }
  if (scenario === "withOperator") {
    const { can } = await startRoverSimulator(checkout);
    services.push(
      run("drive drive_control_node"),
      run(`drive drive_firmware_node --ros-args -p can:=${can}`),
    );
  } else {
    services.push(run("drive drive_control_node --ros-args -p require_operator:=false"));
  }
  const output = await runScript(checkout, "drive", [scenario], env);
  for (const service of services) await service.stop();
  return Array.from(output.matchAll(/^([\w-]+) (.+)$/gm), (match) => match.slice(1));
}

export async function recordBlackBox(checkout: string, release: Release): Promise<void> {
  const saved = [...(await drive(checkout, "withOperator")), ...(await drive(checkout, "unattended"))];
  const readings = {};
  for (const [name, path] of saved) {
    keep(release, path, `black-box/${name}`);
    readings[name] = await readRecording(checkout, storedPath(release, `black-box/${name}`));
  }
  writeRecord(release, "black-box.yaml", readings);
}
