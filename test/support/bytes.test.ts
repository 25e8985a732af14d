import fc from 'fast-check'
import { expect, test } from 'vitest'
import { byteText, isUtf8 } from '../../src/support/bytes.ts'

test('one byte outside ASCII is seen, wherever it stands and however the bytes are aligned', () => {
  fc.assert(
    fc.property(fc.nat(3), fc.nat(20), fc.nat(20), (offset, before, after) => {
      const bytes = Buffer.from('x'.repeat(offset + before) + 'é' + 'y'.repeat(after), 'latin1').subarray(offset)
      expect(byteText(bytes)).toBe(bytes.toString('latin1'))
      expect(isUtf8(bytes)).toBe(false)
      expect(isUtf8(bytes.subarray(0, before))).toBe(true)
    }),
  )
})
