import { formatCount } from '../../author.ts'

export function vertices(count: number): string {
  return `${formatCount(count)} ${count === 1 ? 'vertex' : 'vertices'}`
}
