// The verbs of `bogie pkg` that only print: list, executables and prefix. In each, the parameter `run` is the current
// invocation of the command, which has its output and its environment.
import { type Input, operand, optionalOperand, toggle } from "@bogie/service/command/inputs";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { printableLine } from "@bogie/util/printable";
import { catalogueFor, completePackages, requirePackage } from "./catalogue.ts";

const json: Input<boolean> = toggle("Print JSON");

export const list: Verb = defineVerb({
  description: "Lists Bogie's own packages, yours, and those of a sourced ROS installation.",
  inputs: { json },
  run(values, run) {
    const catalogue = catalogueFor(run);
    if (!values.json) return run.print(catalogue.names.map(printableLine).join("\n"));
    // A name is listed once for each origin that has it: Bogie itself, the user or ROS.
    const packages = catalogue.names.flatMap((name) => catalogue.packagesNamed(name));
    run.printJson(packages.map(({ name, origin, prefix, share }) => ({ name, origin, prefix, share })));
  },
});

export const executables: Verb = defineVerb({
  description: "Lists what bogie run can start.",
  inputs: {
    package: optionalOperand("PACKAGE", "List only this package's executables", {
      complete: completePackages,
    }),
    "full-path": toggle("Print the path of each file instead"),
    json,
  },
  run(values, run) {
    const catalogue = catalogueFor(run);
    if (values.package !== undefined) requirePackage(catalogue, values.package);
    const rows = (values.package === undefined ? catalogue.names : [values.package]).flatMap((packageName) =>
      [...catalogue.programs(packageName)].map(([name, { origin, path }]) => ({
        package: packageName,
        name,
        origin,
        path,
      })),
    );
    if (values.json) return run.printJson(rows);
    for (const row of rows)
      run.print(printableLine(values["full-path"] ? row.path : `${row.package} ${row.name}`));
  },
});

export const prefix: Verb = defineVerb({
  description: "Prints the folder that a package is installed in.",
  inputs: {
    package: operand("PACKAGE", "Its name", { complete: completePackages }),
    share: toggle("Print the folder of its launch files and parameters instead"),
    json,
  },
  run(values, run) {
    const catalogue = catalogueFor(run);
    requirePackage(catalogue, values.package);
    const { name, origin, prefix, share } = catalogue.findPackage(values.package);
    if (values.json) run.printJson({ name, origin, prefix, share });
    else run.print(values.share ? share : prefix);
  },
});
