import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { describeExpiry, readKeys } from "./folder.ts";
import { addMember, initTeam, listMembers } from "./issue.ts";

const EXPIRES = new Date("2060-01-02T03:04:05Z");

async function makeTeam() {
  const home = mkdtempSync(join(tmpdir(), "bogie-test-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const folder = join(home, "keys");
  const team = await initTeam(folder);
  const add = (name, role = "rover") => addMember(folder, { role, name, expires: EXPIRES });
  return { folder, team, add, rover: await add("rover-1") };
}

test("a member's folder is private, self-contained, and valid from 1970", async () => {
  const { folder, team, rover } = await makeTeam();
  expect(rover).toMatchObject({ role: "rover", name: "rover-1", team, expires: EXPIRES, isExposed: false });
  expect(rover.certificate.subject).toBe(`O=${team}\nOU=rover-1\nCN=bogie rover`);
  expect([new Date(rover.certificate.validFrom).getTime(), rover.certificate.ca]).toEqual([0, false]);
  expect(readdirSync(rover.folder).sort()).toEqual([
    "authority.pem",
    "certificate.pem",
    "keys.json",
    "private.key",
  ]);
  for (const entry of ["", ...readdirSync(folder, { recursive: true })]) {
    const stat = statSync(join(folder, entry));
    expect(stat.mode & 0o777, entry).toBe(stat.isFile() ? 0o600 : 0o700);
  }
  expect(listMembers(folder)).toEqual([{ role: "rover", name: "rover-1", team, expires: EXPIRES }]);
  expect(describeExpiry(rover, new Date(0))).toBeUndefined();
  expect(describeExpiry(rover, new Date("2061-01-01"))).toMatch(/expired on 2060-01-02.*2061-01-01/);
});

test("nothing is overwritten, not even in a folder that has lost a file", async () => {
  const { folder, add, rover } = await makeTeam();
  rmSync(rover.privateKeyFile);
  const contents = () =>
    readdirSync(folder, { recursive: true }).map((name) => [
      name,
      name === "rover-1" || readFileSync(join(folder, name)),
    ]);
  const before = contents();
  await expect(initTeam(folder)).rejects.toThrow("never overwritten");
  await expect(add("rover-1", "viewer")).rejects.toThrow("never overwritten");
  await expect(add("../out")).rejects.toThrow("cannot name a machine");
  expect(contents()).toEqual(before);
});

test.each([
  ["a byte-order mark and CRLF", (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`],
  ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ["indentation, and no last newline", (text) => text.trim().replace(/^/gm, "  ")],
])("files saved with %s read the same", async (_, resave) => {
  const { rover } = await makeTeam();
  for (const file of readdirSync(rover.folder).map((name) => join(rover.folder, name))) {
    writeFileSync(file, resave(readFileSync(file, "utf8")));
  }
  expect(readKeys(rover.folder)).toMatchObject({ name: "rover-1", privateKey: rover.privateKey });
});

test("a folder that cannot work says why", async () => {
  const { folder, add } = await makeTeam();
  const other = await makeTeam();
  const copyFromOtherTeam = (name) => (path) => cpSync(join(other.rover.folder, name), join(path, name));
  const cases = [
    [copyFromOtherTeam("authority.pem"), /from another authority/],
    [copyFromOtherTeam("private.key"), /does not belong/],
    [(path) => rmSync(join(path, "certificate.pem")), /certificate.pem is missing/],
    [(path) => writeFileSync(join(path, "private.key"), "-----BEGIN"), /private.key is damaged/],
    [(path) => writeFileSync(join(path, "keys.json"), '{"version":2}'), /version 2.*Update Bogie/],
  ];
  for (const [index, [damage, message]] of cases.entries()) {
    const member = await add(`m${index}`);
    damage(member.folder);
    expect(() => readKeys(member.folder)).toThrow(message);
  }
  expect(() => readKeys(folder)).toThrow("is the team's authority");
  expect(() => readKeys(join(folder, "nobody"))).toThrow("there is no folder");
});
