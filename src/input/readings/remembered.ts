// Keys come from users' cells, so their number must not grow with a file.
const MOST_KEYS = 2000;

/** Computes once for each of the first keys that it meets. A table repeats its months, dates and usages many times. */
export function remembered<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      if (results.size < MOST_KEYS) results.set(key, result);
    }
    return result;
  };
}
