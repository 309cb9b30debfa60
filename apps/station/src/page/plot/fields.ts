// Finds and reads the numeric fields of a message, by paths such as `pose.position.x` and `data[2]`.

const MAX_SUGGESTIONS = 500;
/** Only this many elements of an array are suggested. The user can type the path of a later one. */
const SUGGESTED_ELEMENTS = 16;

const isNumeric = (value: unknown): boolean => ["number", "bigint", "boolean"].includes(typeof value);

export function numericPaths(message: unknown): string[] {
  const paths: string[] = [];
  const visit = (value: unknown, path: string): void => {
    if (paths.length >= MAX_SUGGESTIONS) return;
    if (isNumeric(value)) paths.push(path);
    if (typeof value !== "object" || value === null) return;
    if (Array.isArray(value) || ArrayBuffer.isView(value)) {
      for (let index = 0; index < SUGGESTED_ELEMENTS && index in value; index++)
        visit(Reflect.get(value, index), `${path}[${index}]`);
      return;
    }
    for (const [name, member] of Object.entries(value)) visit(member, path ? `${path}.${name}` : name);
  };
  visit(message, "");
  return paths;
}

/** Returns a function that reads the number at `path` in a message, or undefined if there is no number there. */
export function readerOf(path: string): (message: unknown) => number | undefined {
  const names = path.split(/[.[\]]+/).filter(Boolean);
  const memberOf = (value: unknown, name: string): unknown =>
    typeof value === "object" && value !== null && Object.hasOwn(value, name)
      ? Reflect.get(value, name)
      : undefined;
  return (message) => {
    const value = names.reduce(memberOf, message);
    return isNumeric(value) ? Number(value) : undefined;
  };
}
