import type { Month } from "../../engine/month";

const SLOT = 3;
const FULLEST = 0.7;

/**
 * Finds the line on which a customer and month were first seen.
 * It keeps a 64-bit hash and a line in 12 bytes: a Map of a million strings would double the process's memory.
 */
export function repeatFinder(expected = 0): (customer: string, month: Month, line: number) => number | undefined {
  let slots = new Int32Array(2 ** Math.ceil(Math.log2(expected / FULLEST + 1024)) * SLOT);
  let count = 0;

  const find = (high: number, low: number): number => {
    const mask = slots.length / SLOT - 1;
    for (let index = (low ^ (low >>> 15)) & mask; ; index = (index + 1) & mask) {
      const at = index * SLOT;
      if (slots[at + 2] === 0 || (slots[at] === high && slots[at + 1] === low)) return at;
    }
  };
  const put = (at: number, high: number, low: number, line: number): void => {
    slots[at] = high;
    slots[at + 1] = low;
    slots[at + 2] = line;
  };
  const grow = (): void => {
    const old = slots;
    slots = new Int32Array(old.length * 2);
    for (let at = 0; at < old.length; at += SLOT) {
      const high = old[at] ?? 0;
      const low = old[at + 1] ?? 0;
      const line = old[at + 2];
      if (line) put(find(high, low), high, low, line);
    }
  };

  return (customer, month, line) => {
    const high = hash(customer, hash(month, 0x243f6a88, 0x85ebca6b), 0x85ebca6b);
    const low = hash(customer, hash(month, 0x13198a2e, 0x9e3779b1), 0x9e3779b1);
    const at = find(high, low);
    if (slots[at + 2]) return slots[at + 2];
    put(at, high, low, line);
    if (++count > (slots.length / SLOT) * FULLEST) grow();
    return undefined;
  };
}

function hash(text: string, seed: number, multiplier: number): number {
  let state = seed;
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), multiplier);
    state ^= state >>> 13;
  }
  return state;
}
