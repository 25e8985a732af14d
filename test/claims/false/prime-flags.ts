// FALSE: which of n numbers up to n are prime, by trial division by the primes below 100. The first composite with no
// such factor is 101² = 10,201, at n = 10,201.
import { defineCircuit, words } from 'polylog-circuits'

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97]

function isPrime(value: number): boolean {
  for (let divisor = 2; divisor * divisor <= value; divisor++) if (value % divisor === 0) return false
  return value >= 2
}

export default defineCircuit({
  name: 'prime-flags',
  inputs: (n) => ({ x: words(n, n) }),
  build: ({ x }) => ({ prime: x.ge(2).and(...PRIMES.map((p) => x.mod(p).ne(0).or(x.eq(p)))) }),
  reference: ({ x }) => ({ prime: x.map(isPrime) }),
  claims: ['ac.depth <= 1'],
})
