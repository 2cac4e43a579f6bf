// Keys come from users' cells, so their number must not grow with a file.
const MOST_KEYS = 2000;

/** Computes once for each of the first keys that it meets. A table repeats its months, dates and plans many times. */
export function remembered<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  let lastKey: Key | undefined;
  let lastResult: Result | undefined;
  return (key) => {
    let result = key === lastKey ? lastResult : results.get(key);
    if (result === undefined) {
      result = compute(key);
      if (results.size < MOST_KEYS) results.set(key, result);
    }
    lastKey = key;
    return (lastResult = result);
  };
}

/**
 * Keeps a result only once its key has come twice. Were the first few thousand bills all kept,
 * V8 would take every later one for long-lived too, and spend a third of its time collecting them.
 */
export function rememberedOnRepeat<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result | null>();
  return (key) => {
    const known = results.get(key);
    if (known) return known;
    const result = compute(key);
    if (known === null || results.size < MOST_KEYS) results.set(key, known === null ? result : null);
    return result;
  };
}
