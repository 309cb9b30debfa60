// Finds the recorded releases, and reads and writes their data.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Document, isScalar, parse, visit } from "yaml";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const COMMIT = /^[0-9a-f]{7,40}$/;

export interface Release {
  /** The abbreviated hash of the released commit, which is also its folder's name. */
  readonly name: string;
  readonly folder: string;
}

export const releaseNamed = (name: string): Release => ({ name, folder: join(HERE, name) });

export const RELEASES: readonly Release[] = readdirSync(HERE)
  .filter((name) => COMMIT.test(name))
  .map(releaseNamed);

export const readRecord = (release: Release, file: string) =>
  parse(readFileSync(join(release.folder, file), "utf8"));

export function writeRecord(release: Release, file: string, data: unknown): void {
  const document = new Document(data, { aliasDuplicateObjects: false });
  document.commentBefore = ` Recorded from ${release.name} by test/released/record.ts. Do not edit.`;
  // A list of plain values goes on one line.
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
  });
  const path = join(release.folder, file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, document.toString({ lineWidth: 0, flowCollectionPadding: false }));
}
