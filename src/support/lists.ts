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
