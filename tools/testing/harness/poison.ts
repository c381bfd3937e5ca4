/** Some tests ask for gigabytes that they never touch. */
const MOST_POISONED = 1e8;

/** Makes the memory that Node leaves uncleared read as NaN. Fresh pages are zero, which would hide a missing write. */
export function poisonUnclearedMemory(): void {
  const { Buffer } = globalThis;
  if (!Buffer) return;
  const { allocUnsafeSlow } = Buffer;
  Buffer.allocUnsafeSlow = (size) => allocUnsafeSlow(size).fill(0xff, 0, Math.min(size, MOST_POISONED));
}
