export function memoized<Key = string, Value = unknown>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

export function lazy<Value>(compute: () => Value): () => Value {
  const get = memoized(compute);
  return () => get("");
}
