// Settings in localStorage, each a JSON object with a `version`. A browser may refuse access to localStorage.

/** Returns an empty object if nothing is stored, or if it is unreadable or of another version. */
export function readStored(name: string): Readonly<Record<string, unknown>> {
  try {
    const stored = JSON.parse(localStorage.getItem(`bogie.${name}`) ?? "{}");
    return stored.version === 1 ? stored : {};
  } catch {
    return {};
  }
}

/** Returns false if the browser refused to store it. */
export function store(name: string, fields: object): boolean {
  try {
    localStorage.setItem(`bogie.${name}`, JSON.stringify({ version: 1, ...fields }));
    return true;
  } catch {
    return false;
  }
}
