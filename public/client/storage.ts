/** A value kept in the browser. Where storage is forbidden or full, it lasts as long as the page. */
export interface Saved<Value> {
  read(): Value | undefined;
  write(value: Value): void;
}

export function saved<Value>(
  name: string,
  area: 'localStorage' | 'sessionStorage' = 'localStorage',
): Saved<Value> {
  const key = `kipper.${name}`;
  let unsaved: Value | undefined;
  return {
    read() {
      try {
        return unsaved ?? JSON.parse(window[area].getItem(key) ?? 'null') ?? undefined;
      } catch {
        return unsaved;
      }
    },
    write(value) {
      try {
        window[area].setItem(key, JSON.stringify(value));
      } catch {
        unsaved = value;
      }
    },
  };
}

/** Values by key, of which only the most recently written are kept. */
export function savedMap<Value>(
  name: string,
  most: number,
): { get(key: string): Value | undefined; set(key: string, value: Value): void } {
  const store = saved<[string, Value][]>(name);
  const entries = (): [string, Value][] => [store.read()].flat().filter((entry) => Array.isArray(entry));
  return {
    get: (key) => new Map(entries()).get(key),
    set(key, value) {
      const others = entries().filter(([other]) => other !== key);
      store.write([...others.slice(1 - most), [key, value]]);
    },
  };
}
