/** Remembers a result for each owner and key, for as long as the owner lives. What throws is not remembered. */
export function memoBy<Owner extends object, Key, Result>(
  compute: (owner: Owner, key: Key) => Result,
): (owner: Owner, key: Key) => Result {
  // Keys can come from users' cells, so their number must not grow with a file.
  const limit = 5000;
  const owners = new WeakMap<Owner, Map<Key, Result>>();
  return (owner, key) => {
    let results = owners.get(owner);
    if (!results || results.size > limit) owners.set(owner, (results = new Map()));
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = compute(owner, key)));
    return result;
  };
}
