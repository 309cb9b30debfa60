import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY } from "../support/index.ts";

const read = (path) => readFileSync(join(REPOSITORY, path), "utf8");
const filesIn = (folder, ending) =>
  readdirSync(join(REPOSITORY, folder))
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`);
const unindent = (code) => code.replace(/^ +/gm, "").trim();

const pages = ["README.md", ...filesIn("docs", ".md")];
const examples = filesIn("examples", ".js").map((file) => unindent(read(file)));

test.each(pages)("every snippet of %s is taken from an example", (page) => {
  const snippets = Array.from(read(page).matchAll(/^```(?:js|ts)\n(.*?)^```/gms), ([, code]) =>
    unindent(code),
  );
  expect(snippets.filter((snippet) => !examples.some((example) => example.includes(snippet)))).toEqual([]);
});

const headingsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(pages)("every link of %s to a section finds it", (page) => {
  const links = Array.from(read(page).matchAll(/\]\(([\w./-]*)#([^)]+)/g));
  const broken = links.filter(
    ([, file, section]) => !headingsOf(file ? join(dirname(page), file) : page).includes(section),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(pages)("every link of %s leads to a file", (page) => {
  const targets = Array.from(read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(REPOSITORY, dirname(page), target)))).toEqual([]);
});

test("the README lists every page", () => {
  expect(filesIn("docs", ".md").filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
