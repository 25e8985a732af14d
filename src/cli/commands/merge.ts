import { mergeShards } from '../../node/sweep/shards.ts'
import { defineCommand } from '../frame/command.ts'
import { VERDICT_OUTPUT } from '../options/verifying.ts'
import { printVerdicts } from '../print/verdicts.ts'

export default defineCommand({
  examples: [['polylog merge sweep --json', 'what one verify --json would have printed']],
  positionals: { dir: { type: 'string', demandOption: true, describe: 'the folder given to verify --shard --out' } },
  options: VERDICT_OUTPUT,

  async run({ dir, json, details }) {
    const { verification, files } = await mergeShards(dir)
    return printVerdicts(verification, { json, details, folder: dir, files })
  },
})
