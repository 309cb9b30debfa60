import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { LogFile, newLogFolder } from "./log-file.ts";

function open(name, limits) {
  const folder = mkdtempSync(join(tmpdir(), "bogie-log-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const errors = [];
  const log = new LogFile(join(folder, name), (error) => errors.push(error.code), limits);
  return {
    folder,
    errors,
    log,
    read: (file) => readFileSync(join(folder, file), "utf8").replace(/^[\d.]+ /gm, ""),
  };
}

test("a full file is rotated, and only one old file is kept", async () => {
  const { folder, log, read } = open("a.log", { fileBytes: 10, pendingBytes: 1000 });
  for (const line of ["one", "two", "three"]) {
    log.write(line);
    await log.flush();
  }
  expect(readdirSync(folder).map(read)).toEqual(["three\n", "two\n"]);
});

test("lines that come faster than the disk takes them are dropped and counted", async () => {
  const { log, read } = open("a.log", { fileBytes: 1000, pendingBytes: 1 });
  for (const line of ["written", "waiting", "lost", "lost"]) log.write(line);
  await log.flush();
  expect(read("a.log")).toMatch(/^written\nwaiting\n\(2 lines were dropped/);
});

test("a disk that fails is reported once", async () => {
  const { log, errors } = open("gone/a.log");
  log.write("one");
  log.write("two");
  await log.flush();
  expect(errors).toEqual(["ENOENT"]);
});

test("the folder is where ROS would put it", () => {
  expect(newLogFolder({ ROS_HOME: "/home" })).toMatch(/^\/home\/log\/\d{4}(-\d\d){5}-\d{6}-.+-\d+$/);
  expect(newLogFolder({ ROS_HOME: "/home", ROS_LOG_DIR: "/logs" })).toMatch(/^\/logs\/\d{4}-/);
});
