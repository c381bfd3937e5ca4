/** A binary heap of indices, with the least key on top. An index may be in it more than once. */
export class Heap {
  size = 0;
  private readonly keys: number[] = [];
  private readonly indices: number[] = [];

  get leastKey(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  push(index: number, key: number): void {
    const { keys, indices } = this;
    let place = this.size++;
    for (; place > 0 && keys[(place - 1) >> 1] > key; place = (place - 1) >> 1) {
      keys[place] = keys[(place - 1) >> 1];
      indices[place] = indices[(place - 1) >> 1];
    }
    keys[place] = key;
    indices[place] = index;
  }

  pop(): number {
    const { keys, indices } = this;
    const top = indices[0];
    const last = --this.size;
    let place = 0;
    for (let child = 1; child < last; child = 2 * place + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[last]) break;
      keys[place] = keys[child];
      indices[place] = indices[child];
      place = child;
    }
    keys[place] = keys[last];
    indices[place] = indices[last];
    return top;
  }
}
