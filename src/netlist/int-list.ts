const FIRST_CAPACITY = 64

/** A growing list of 32-bit integers, at four bytes each. */
export class IntList {
  items: Int32Array
  length = 0

  constructor(capacity = FIRST_CAPACITY) {
    this.items = new Int32Array(capacity)
  }

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(2 * this.length + FIRST_CAPACITY)
      larger.set(this.items)
      this.items = larger
    }
    this.items[this.length++] = value
  }

  pop(): number {
    return this.items[--this.length]
  }

  last(): number {
    return this.items[this.length - 1]
  }

  view(): Int32Array {
    return this.items.subarray(0, this.length)
  }
}
