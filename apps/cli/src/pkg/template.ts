// The files that `bogie pkg create` writes.
import manifest from "../../../../package.json" with { type: "json" };

export interface PackageSettings {
  /** Both names have been checked, and so are safe in code and in paths. */
  readonly name: string;
  readonly nodeName: string;
  /** The relative path from the new package to the Bogie that made it. */
  readonly bogiePath: string;
  readonly description: string | undefined;
  readonly license: string | undefined;
  readonly author: { readonly name: string | undefined; readonly email: string | undefined } | undefined;
}

const json = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

function packageJson({ name, nodeName, bogiePath, description, license, author }: PackageSettings): string {
  const { typescript, "@types/node": nodeTypes } = manifest.devDependencies;
  return json({
    name,
    version: "0.0.0",
    description,
    license,
    author,
    private: true,
    type: "module",
    engines: manifest.engines,
    bogie: { executables: { [nodeName]: `bin/${nodeName}.ts` } },
    scripts: {
      start: `bogie launch ${name} ${name}.launch.ts`,
      generate: "bogie interface generate .",
      pretest: "bogie interface generate .",
      test: "node --import bogie/register --test test/*.test.ts",
      check: "tsc",
    },
    // A path, since any package of this name on a registry is not Bogie.
    dependencies: { bogie: `file:${bogiePath}` },
    devDependencies: { "@types/node": nodeTypes, typescript },
  });
}

const TSCONFIG = {
  compilerOptions: {
    target: "ES2023",
    lib: ["ES2023", "ESNext.Disposable"],
    module: "NodeNext",
    types: ["node"],
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
  },
  include: ["bin", "launch", "src", "test"],
};

/** The files of a new package, by path. */
export function packageFiles(settings: PackageSettings): Record<string, string> {
  const { name, nodeName } = settings;
  const importGreeting = `import { Greeting } from "../interfaces/${name}.mjs";`;
  return {
    "package.json": packageJson(settings),
    "tsconfig.json": json(TSCONFIG),
    ".gitignore": "node_modules/\n",
    "msg/Greeting.msg": `string text
uint32 count  # From 1
`,
    [`bin/${nodeName}.ts`]: `import { defineNode, runNode } from "bogie/service";
import { start } from "../src/${nodeName}.ts";

const definition = defineNode({
  name: "${nodeName}",
  description: "Publishes a greeting twice a second. The parameter who says whom it greets.",
  // The node declares its parameter as it starts, which is too late for unknown names to be refused.
  parameterMistakes: "warn",
  start: ({ node }) => start(node),
});

await runNode(definition);
`,
    [`src/${nodeName}.ts`]: `import type { Node } from "bogie";
${importGreeting}

/** Publishes a greeting twice a second. */
export function start(node: Node): void {
  const who = node.declareParameter("who", "world");
  const publisher = node.createPublisher(Greeting, "greeting");
  let count = 0;
  node.createTimer(500, () => {
    const text = \`Hello, \${who.value}\`;
    publisher.publish({ text, count: ++count });
    node.logger.info(\`\${text} (\${count})\`);
  });
}
`,
    [`launch/${name}.launch.ts`]: `import { defineLaunch, node } from "bogie/launch";

export default defineLaunch({
  arguments: {
    who: { default: "world", description: "Whom to greet" },
  },
  actions: ({ args }) => [
    node({ package: "${name}", executable: "${nodeName}", parameters: { who: args.who } }),
  ],
});
`,
    [`test/${nodeName}.test.ts`]: `import assert from "node:assert/strict";
import { test } from "node:test";
import { TestGraph } from "bogie/testing";
${importGreeting}
import { start } from "../src/${nodeName}.ts";

test("it greets twice a second", async () => {
  // A graph in memory, on a clock that the test moves: no router, and no waiting.
  const graph = new TestGraph();
  const ros = await graph.init({ args: ["--ros-args", "-p", "who:=rover"] });
  start(ros.createNode("${nodeName}"));
  const heard: string[] = [];
  ros.createNode("probe").createSubscription(Greeting, "greeting", ({ text, count }) => {
    heard.push(\`\${count}: \${text}\`);
  });

  await graph.clock.advance(1000);
  assert.deepEqual(heard, ["1: Hello, rover", "2: Hello, rover"]);
});
`,
    "README.md": `# ${name}

\`\`\`sh
npm test                  # needs no router
npm start -- who:=rover   # the launch file, which starts a router if none answers
npm run generate          # after editing msg/, srv/ or action/
npm install && npm run check   # checks the types, which running does not
\`\`\`

\`bogie run ${name} ${nodeName}\` runs the node alone. Further executables go under \`bogie.executables\` in package.json.

The \`bogie\` dependency is the path of the Bogie that made this package. Bogie is on no registry: on another machine,
give \`npm install\` the path of a checkout, a packed file or a git URL.
`,
  };
}
