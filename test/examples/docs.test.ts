import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY } from "../support/index.ts";

const read = (path) => readFileSync(join(REPOSITORY, path), "utf8");
const filesIn = (folder, ending, options) =>
  readdirSync(join(REPOSITORY, folder), options)
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));
const unindent = (code) => code.replace(/^ +/gm, "").trim();

const INDEX = join("docs", "README.md");
const manual = filesIn("docs", ".md", { recursive: true });
const pages = [...filesIn(".", ".md"), ...manual];
const examples = filesIn("examples", ".js").map((file) => unindent(read(file)));

/** A page's links within the repository. Each `file` is a path from the repository's root. */
function linksOf(page) {
  const links = read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g);
  return Array.from(links, ([, target, anchor]) => ({
    file: target ? join(dirname(page), target) : page,
    anchor,
  }));
}

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  const prose = read(page).replace(/^```.*?^```/gms, "");
  return Array.from(prose.matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(pages)("every snippet of %s is taken from an example", (page) => {
  const snippets = Array.from(read(page).matchAll(/^```(?:js|ts)\n(.*?)^```/gms), ([, code]) =>
    unindent(code),
  );
  expect(snippets.filter((snippet) => !examples.some((example) => example.includes(snippet)))).toEqual([]);
});

test.each(pages)("every link of %s leads to a file", (page) => {
  expect(linksOf(page).filter(({ file }) => !existsSync(join(REPOSITORY, file)))).toEqual([]);
});

test.each(pages)("every link of %s to a section finds it", (page) => {
  const broken = linksOf(page).filter(({ file, anchor }) => anchor && !anchorsOf(file).includes(anchor));
  expect(broken).toEqual([]);
});

test("the manual's index lists every page", () => {
  const listed = linksOf(INDEX).map(({ file }) => file);
  expect(manual.filter((page) => page !== INDEX && !listed.includes(page))).toEqual([]);
});
