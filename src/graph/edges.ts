/** An undirected graph on the vertices 0 … n − 1, whose edge e joins `tails[e]` and `heads[e]`. */
export interface EdgeList {
  readonly n: number
  readonly tails: Int32Array
  readonly heads: Int32Array
}

/** Items grouped by a key: those with key k are `items[start[k]]` up to `items[start[k + 1]]`, in rising order. */
export interface Groups {
  readonly start: Int32Array
  readonly items: Int32Array
}

/** Groups the indices of `keys` by their values, which are below `limit`. */
export function groupBy(keys: Int32Array, limit: number): Groups {
  const start = new Int32Array(limit + 1)
  const items = new Int32Array(keys.length)
  for (let i = 0; i < keys.length; i++) start[keys[i]]++
  for (let k = 0; k < limit; k++) start[k + 1] += start[k]
  for (let i = keys.length - 1; i >= 0; i--) items[--start[keys[i]]] = i
  return { start, items }
}

/** The edge list whose edge e joins `ends[2e]` and `ends[2e + 1]`. */
export function fromEnds(n: number, ends: ArrayLike<number>): EdgeList {
  const tails = new Int32Array(ends.length / 2)
  const heads = new Int32Array(ends.length / 2)
  for (let e = 0; e < tails.length; e++) {
    tails[e] = ends[2 * e]
    heads[e] = ends[2 * e + 1]
  }
  return { n, tails, heads }
}

/** The tail of each dart, where dart 2e runs from `tails[e]` to `heads[e]` and dart 2e + 1 runs back. */
export function dartTails({ tails, heads }: EdgeList): Int32Array {
  const tail = new Int32Array(2 * tails.length)
  for (let e = 0; e < tails.length; e++) {
    tail[2 * e] = tails[e]
    tail[2 * e + 1] = heads[e]
  }
  return tail
}

/** For each entry, the first entry with the same two ends, in either order unless `directed`. */
export function firstParallel({ n, tails, heads }: EdgeList, directed = false): Int32Array {
  const lower = (a: number): number => (directed ? tails[a] : Math.min(tails[a], heads[a]))
  const first = new Int32Array(tails.length)
  // Pairs (higher end, entry) are grouped by lower end, so that the search for repeats reads memory in order.
  const start = new Int32Array(n + 1)
  for (let a = 0; a < tails.length; a++) start[lower((first[a] = a))] += 2
  for (let v = 0; v < n; v++) start[v + 1] += start[v]
  const pairs = new Int32Array(start[n])
  for (let a = tails.length - 1; a >= 0; a--) {
    const at = (start[lower(a)] -= 2)
    pairs[at] = tails[a] + heads[a] - lower(a)
    pairs[at + 1] = a
  }
  const seenAt = new Int32Array(n).fill(-1)
  for (let u = 0; u < n; u++) {
    for (let at = start[u]; at < start[u + 1]; at += 2) {
      const earlier = seenAt[pairs[at]]
      if (earlier < start[u]) seenAt[pairs[at]] = at
      else first[pairs[at + 1]] = pairs[earlier + 1]
    }
  }
  return first
}

/** Disjoint sets over 0 … n − 1. */
export class DisjointSets {
  /** A member's parent, or minus the size of the set at its root. */
  private readonly parent: Int32Array

  constructor(n: number) {
    this.parent = new Int32Array(n).fill(-1)
  }

  find(member: number): number {
    const { parent } = this
    let v = member
    for (; parent[v] >= 0; v = parent[v]) if (parent[parent[v]] >= 0) parent[v] = parent[parent[v]]
    return v
  }

  /** Joins two sets, and says whether they were apart. */
  join(u: number, v: number): boolean {
    const { parent } = this
    const a = this.find(u)
    const b = this.find(v)
    if (a === b) return false
    const larger = parent[a] <= parent[b] ? a : b
    const smaller = a ^ b ^ larger
    parent[larger] += parent[smaller]
    parent[smaller] = larger
    return true
  }
}

/** The names `first`, `first + 1`, … of n vertices. */
export function numerals(n: number, first = 0): string[] {
  const names: string[] = []
  names.length = n
  for (let v = 0; v < n; v++) names[v] = String(first + v)
  return names
}
