// One evaluation, for the report to show phase by phase.
import { NONE, generateGraph, type Graph, type Mark } from '../../author.ts'
import { vertices } from '../shared/wording.ts'

/** By vertex. */
type Lanes = readonly number[]

interface State {
  readonly part: Lanes
  readonly parent: Lanes
}

/** `paths` lists the vertices of each separating path, and `before` gives the one before each. The state is the next. */
interface Phase extends State {
  readonly paths: readonly (readonly number[])[]
  readonly before: Lanes
}

/** Reports store this, so it must stay readable. */
interface Recorded {
  readonly part: Lanes
  readonly phases: readonly Phase[]
}

interface Story {
  readonly lead: string
  readonly overview: string
  readonly steps: { title: string; caption: string; marks: Mark[]; inOverview?: boolean }[]
}

export const stepThrough = {
  title: 'planar-dfs, phase by phase',
  input: (seed: number): { name: string; graph: Graph } => ({
    name: `a strongly connected Delaunay graph, seed ${seed}`,
    graph: generateGraph({ family: 'delaunay', n: 90, orientation: 'strong', seed }),
  }),
  record([start, ...copies]: readonly Readonly<Record<string, Lanes>>[]): Recorded {
    const phases = copies.map((probed) => ({
      paths: [probed['first path'], probed['second path']].map((bits) => [...bits.keys()].filter((v) => bits[v])),
      before: probed['path parent'],
      part: probed.part,
      parent: probed.parent,
    }))
    // The evaluator runs one more copy, to see that nothing changes.
    return { part: start.part, phases: phases.filter(({ paths }) => paths.flat().length > 0) }
  },
  tell,
}

function tell({ root, part, phases }: Recorded & { root: number }): Story {
  const start = { part, parent: part.map(() => NONE) }
  const opening = `Nothing is in the tree yet. ${partsInWords(part)}`
  const steps: Story['steps'] = [{ title: 'The input', caption: opening, marks: marksOf(root, start) }]
  phases.forEach((phase, k) => {
    const state = phases[k - 1] ?? start
    const added = state.part.filter((name, v) => name !== NONE && phase.part[v] === NONE).length
    steps.push({
      title: `Phase ${k + 1}: the separating paths`,
      caption: `Paths from the root of each open part separate it. In all they have ${vertices(phase.paths.flat().length)}.`,
      marks: marksOf(root, state, phase),
      inOverview: true,
    })
    steps.push({
      title: `Phase ${k + 1}: the tree ${k + 1 < phases.length ? 'grows' : 'is whole'}`,
      caption: `The search covers those paths, which adds ${vertices(added)} to the tree. ${partsInWords(phase.part)}`,
      marks: marksOf(root, phase),
    })
  })
  const lead = 'The parts, the paths and the tree are what the circuit’s probes held.'
  return { lead, overview: 'The open parts and their separating paths in each phase, and the finished tree.', steps }
}

function marksOf(root: number, { part, parent }: State, phase?: Phase): Mark[] {
  const all = [...part.keys()]
  const arcsInto = (some: readonly number[], from: Lanes): [string, string][] =>
    some.filter((v) => from[v] !== NONE).map((v) => [`${from[v]}`, `${v}`])
  const placed = all.filter((v) => part[v] === NONE && parent[v] !== NONE)
  const paths = (phase?.paths ?? []).flatMap((path, k): Mark[] => [
    { arcs: arcsInto(path, phase!.before), colour: k ? 'blue' : 'red' },
    { vertices: path.map(String), colour: k ? 'blue' : 'red', label: k ? 'second path' : 'first path' },
  ])
  return [
    { vertices: [`${root}`], colour: 'ink', style: 'ring', label: 'root' },
    { classes: part, style: 'highlight', label: 'open part' },
    { arcs: arcsInto(all, parent), colour: 'ink' },
    { vertices: placed.map(String), colour: 'ink', label: 'in the tree' },
    ...paths,
  ]
}

function partsInWords(part: Lanes): string {
  const sizes = new Map<number, number>()
  for (const name of part) if (name !== NONE) sizes.set(name, (sizes.get(name) ?? 0) + 1)
  if (sizes.size === 0) return 'No part is left.'
  const largest = vertices(Math.max(...sizes.values()))
  return sizes.size === 1
    ? `One part is open, with ${largest}.`
    : `${sizes.size} parts are open, with at most ${largest}.`
}
