import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { installedPath } from "@bogie/process/installation";
import { list, operand, option, text } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError, UsageError } from "@bogie/service/errors";
import { EXECUTABLES } from "../executables.ts";
import { generate } from "../interface/generate.ts";
import { packageFiles } from "./template.ts";

const MAX_NAME_LENGTH = 100;

function checkNames(name: string, nodeName: string): void {
  // ROS's rule for a package that has interfaces.
  if (!/^[a-z](_?[a-z\d])*$/.test(name) || name.length > MAX_NAME_LENGTH)
    throw new UsageError(
      `a package's name is lower-case letters, digits and single underscores, such as my_robot, not ${JSON.stringify(name)}.`,
    );
  const isBundled = existsSync(installedPath("dist", "msgs", `${name}.js`));
  if (
    isBundled ||
    ["bogie", "node_modules"].includes(name) ||
    EXECUTABLES.some((row) => row.package === name)
  )
    throw new UsageError(`the name ${name} is taken by Bogie. Choose another.`);
  if (!/^[A-Za-z]\w*$/.test(nodeName) || nodeName.length > MAX_NAME_LENGTH)
    throw new UsageError(
      `--node-name needs letters, digits and underscores, not ${JSON.stringify(nodeName)}.`,
    );
}

/** Makes the links that `npm install` would make for the `file:` dependency, so that the package works without it. */
function linkBogie(folder: string, bogiePath: string): void {
  mkdirSync(join(folder, "node_modules", ".bin"), { recursive: true });
  symlinkSync(join("..", bogiePath), join(folder, "node_modules", "bogie"), "junction");
  symlinkSync(join("..", "bogie", "dist", "bin.js"), join(folder, "node_modules", ".bin", "bogie"));
}

export const create: Verb = defineVerb({
  description:
    "Makes a TypeScript package with a node, an interface, a launch file and a test. It needs no build.",
  inputs: {
    name: operand("NAME", "The package's name, and its folder's"),
    "node-name": option("NAME", text, "The node's name. Default: greeter"),
    "destination-directory": option("FOLDER", text, "Where to make it. Default: here", { complete: "files" }),
    description: option("TEXT", text, "For package.json"),
    license: option("NAME", text, "For package.json, such as Apache-2.0"),
    "maintainer-name": option("NAME", text, "For package.json"),
    "maintainer-email": option("ADDRESS", text, "For package.json"),
    // ROS's tutorials give these, so they are accepted, with a warning that they do nothing.
    "build-type": option("TYPE", text, "", { hidden: true }),
    dependencies: list("PACKAGE", text, "", { hidden: true }),
  },
  run(values, run) {
    const { name, description, license, "node-name": nodeName = "greeter" } = values;
    checkNames(name, nodeName);
    const folder = join(values["destination-directory"] ?? ".", name);
    if (existsSync(folder)) throw new ServiceError(`${folder} exists already, so nothing was written.`);
    if (values["build-type"] !== undefined || values.dependencies.length > 0)
      run.warn(
        "--build-type and --dependencies have no effect: the package is TypeScript, and Bogie has the common interfaces.",
      );

    mkdirSync(dirname(folder), { recursive: true });
    mkdirSync(folder);
    try {
      const bogiePath = relative(realpathSync(folder), installedPath());
      const maintainer = { name: values["maintainer-name"], email: values["maintainer-email"] };
      const author = maintainer.name || maintainer.email ? maintainer : undefined;
      const files = packageFiles({ name, nodeName, bogiePath, description, license, author });
      for (const [path, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), content);
      }
      const generated = generate([folder], join(folder, "interfaces"));
      linkBogie(folder, bogiePath);
      for (const path of [...Object.keys(files).map((file) => join(folder, file)), ...generated])
        run.print(`creating ${path}`);
    } catch (error) {
      rmSync(folder, { recursive: true, force: true });
      throw error;
    }
    run.print(`\nIn ${folder}, npm test runs its test and npm start launches it.`);
  },
});
