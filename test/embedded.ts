import { graphInstance } from '../src/definition/graph-instance.ts'

/** A sample of a graph, as `execute` takes it. */
export function embedded(sample) {
  const graph = sample.make()
  return graphInstance(graph, sample.root === undefined ? 0 : graph.names.indexOf(sample.root))
}
