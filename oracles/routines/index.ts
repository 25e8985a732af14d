// Steps that both the expansions and Kao's circuit take. They are plain text in the language, and no oracles.

export { firstStop, nextOnRim, onWalks } from './pointers.ts'
export { climb, leastByLabel } from './trees.ts'
