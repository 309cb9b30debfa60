// Takes [specifier, file] pairs as JSON, loads each file, and prints a JSON line for each of its exports.
// It is a process of its own, since loading `bogie/register` changes how a process loads modules.
import { pathToFileURL } from "node:url";

const isPrimitive = (value) => Object(value) !== value;

function describe(value) {
  if (isPrimitive(value)) return `${typeof value} ${value}`;
  // A ROS type's hash covers its name, and the names and types of its fields.
  if (typeof value.hash === "string") return value.hash;
  return typeof value;
}

for (const [specifier, file] of JSON.parse(process.argv[2])) {
  if (file.endsWith(".json")) continue;
  const exported = await import(pathToFileURL(file));
  for (const [name, value] of Object.entries(exported)) {
    console.log(JSON.stringify([specifier, name, describe(value)]));
  }
}
