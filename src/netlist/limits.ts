// What is read, and so also what is written.

/** Two-input gates. A gate of k inputs counts as k − 1. */
export const MAX_GATES = 30_000_000
/** Input bits, and likewise output bits. */
export const MAX_PORT_BITS = 4_000_000
/** One name in a BLIF file. */
export const MAX_NAME_BYTES = 4096
