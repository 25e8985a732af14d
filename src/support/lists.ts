/** Runs of neighbours that have the same key. */
export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups: T[][] = []
  items.forEach((item, k) => {
    if (k > 0 && keyOf(item) === keyOf(items[k - 1])) groups.at(-1)!.push(item)
    else groups.push([item])
  })
  return groups
}

/** Takes the digits of a number one by one, from the lowest, each in a base of its own. */
export function digitsOf(number: number): (base: number) => number {
  return (base) => {
    const digit = number % base
    number = (number - digit) / base
    return digit
  }
}

/** The value under a key, which is made and put there the first time. */
export function remembered<Key, Value>(
  known: { has(key: Key): boolean; get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: NoInfer<Key>,
  make: () => NoInfer<Value>,
): Value {
  if (!known.has(key)) known.set(key, make())
  return known.get(key)!
}
