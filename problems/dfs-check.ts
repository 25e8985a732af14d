// Checks a DFS tree against the arcs as the user gave them. It uses neither the embedding nor any oracle.
import type { Digraph } from '../src/graph/types.ts'

export interface DfsResult {
  readonly root: string
  /** [parent, child], in the order in which the children are discovered. */
  readonly tree: readonly (readonly [string, string])[]
  readonly unreached: readonly string[]
}

/** Replays the discoveries on a stack. No arc may lead to a vertex that is still unseen when its tail is left. */
export function checkDfs({ names, tails, heads }: Digraph, root: number, result: DfsResult): string | undefined {
  if (result.root !== names[root]) return `the search starts at ${result.root}, not at ${names[root]}`
  const number = new Map<string, number>()
  names.forEach((name, vertex) => number.set(name, vertex))
  const never = names.length
  const found = new Int32Array(names.length).fill(never)
  /** How many vertices had been discovered when the search left this one. */
  const left = new Int32Array(names.length).fill(result.tree.length + 1)
  const parentOf = new Int32Array(names.length).fill(-1)
  const stack = [root]
  found[root] = 0
  for (let time = 1; time <= result.tree.length; time++) {
    const [parent, childName] = result.tree[time - 1]
    const child = number.get(childName)
    if (child === undefined || found[child] !== never) return `${childName} is no vertex, or is discovered twice`
    while (stack.length > 0 && names[stack[stack.length - 1]] !== parent) left[stack.pop()!] = time
    if (stack.length === 0) return `${childName} is discovered from ${parent}, which is not on the stack`
    parentOf[child] = stack[stack.length - 1]
    found[child] = time
    stack.push(child)
  }

  const entered = new Uint8Array(names.length)
  for (let arc = 0; arc < tails.length; arc++) {
    const tail = tails[arc]
    const head = heads[arc]
    if (found[tail] !== never && found[head] >= left[tail])
      return `${names[tail]} is left while ${names[head]} is unseen`
    if (parentOf[head] === tail) entered[head] = 1
  }
  const stray = parentOf.findIndex((parent, vertex) => parent >= 0 && !entered[vertex])
  if (stray >= 0) return `${names[parentOf[stray]]} → ${names[stray]} is no arc`
  const unseen = names.filter((_, vertex) => found[vertex] === never)
  const listed = new Set(result.unreached)
  const agrees = unseen.length === result.unreached.length && unseen.every((name) => listed.has(name))
  return agrees ? undefined : 'the list of unreached vertices is wrong'
}

/** Compares a tree with the one that the sequential search finds when it tries arcs in the order given. */
export function checkLexicographic(
  { names, tails, heads }: Digraph,
  root: number,
  result: DfsResult,
): string | undefined {
  const untried = names.map((): number[] => [])
  for (let arc = tails.length - 1; arc >= 0; arc--) untried[tails[arc]].push(heads[arc])
  const seen = new Set([root])
  for (const stack = [root]; stack.length > 0;) {
    const parent = stack[stack.length - 1]
    const child = untried[parent].pop()
    if (child === undefined) stack.pop()
    if (child === undefined || seen.has(child)) continue
    const [from, to] = result.tree[seen.size - 1] ?? []
    if (from !== names[parent] || to !== names[child]) {
      return `discovery ${seen.size} is ${from} → ${to}, but the first in order is ${names[parent]} → ${names[child]}`
    }
    seen.add(child)
    stack.push(child)
  }
  return undefined
}
