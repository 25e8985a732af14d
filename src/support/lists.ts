/** Runs of neighbours that have the same key. */
export function groupsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups: T[][] = []
  items.forEach((item, k) => {
    if (k > 0 && keyOf(item) === keyOf(items[k - 1])) groups.at(-1)!.push(item)
    else groups.push([item])
  })
  return groups
}
