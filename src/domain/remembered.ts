/** A look-up that is made once for each key. It forgets none, so one that lasts needs keys that are few. */
export function remembered<Key, Result>(find: (key: Key) => Result): (key: Key) => Result {
  const known = new Map<Key, Result>();
  return (key) => {
    let result = known.get(key);
    if (result === undefined && !known.has(key)) {
      result = find(key);
      known.set(key, result);
    }
    return result as Result;
  };
}
