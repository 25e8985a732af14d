// TRUE: names each face of a plane graph by its least dart, by doubling along the boundary. A boundary has fewer than
// 2n darts, which a tree comes close to, so lg n + 1 rounds are enough.
import { defineGraphCircuit, indices, lg, repeat } from 'polylog-circuits'

export default defineGraphCircuit({
  name: 'face-labels',
  build({ tail, next }, n) {
    const start = { jump: next.wire(next.length, (dart) => dart ^ 1), face: indices(tail.length).when(tail.isSome()) }
    const { face } = repeat('double', lg(n) + 1n, start, ({ jump, face }) => ({
      jump: jump.at(jump),
      face: face.min(face.at(jump)),
    }))
    return { face }
  },
  reference({ darts: { tail, next } }) {
    const face = Array.from(tail, () => -1)
    for (const first of face.keys()) {
      if (tail[first] >= 0) for (let dart = first; face[dart] < 0; dart = next[dart ^ 1]) face[dart] = first
    }
    return { face }
  },
  claims: ['pram.time <= log n', 'pram.work <= n log n'],
})
