// What the browser keeps, as JSON objects with a `version`. A browser may refuse to keep anything.

/** Empty if there is nothing of this version. */
export function readStored(name: string): Readonly<Record<string, unknown>> {
  try {
    const stored = JSON.parse(localStorage.getItem(`bogie.${name}`) ?? "{}");
    return stored.version === 1 ? stored : {};
  } catch {
    return {};
  }
}

export function store(name: string, fields: object): boolean {
  try {
    localStorage.setItem(`bogie.${name}`, JSON.stringify({ version: 1, ...fields }));
    return true;
  } catch {
    return false;
  }
}
