/** Points in order of their distance, nearest first. */
export interface Neighbours {
  indices: number[];
  distances: Float64Array;
}

/** The k nearest of the points offered so far, with ties by lower index. They are a heap with the farthest on top. */
export class Closest {
  /** Once there are k, the distance of the farthest. */
  limit = Infinity;
  private size = 0;
  private readonly distances: Float64Array;
  private readonly indices: Float64Array;

  constructor(distances: Float64Array, indices: Float64Array) {
    this.distances = distances;
    this.indices = indices;
  }

  offer(index: number, distance: number): void {
    const k = this.distances.length;
    if (this.size < k) {
      this.distances[this.size] = distance;
      this.indices[this.size] = index;
      this.size++;
      if (this.size < k) return;
      this.makeHeap();
    } else if (isFarther(this.limit, this.indices[0], distance, index)) {
      this.sink(0, k, index, distance);
    }
    this.limit = this.distances[0];
  }

  private makeHeap(): void {
    for (let place = (this.size >> 1) - 1; place >= 0; place--) {
      this.sink(place, this.size, this.indices[place], this.distances[place]);
    }
  }

  /** Puts a point at a place, or below it, in a heap of this size. */
  private sink(place: number, size: number, index: number, distance: number): void {
    const { distances, indices } = this;
    for (let child = 2 * place + 1; child < size; child = 2 * place + 1) {
      const other = child + 1;
      if (other < size && isFarther(distances[other], indices[other], distances[child], indices[child])) child = other;
      if (!isFarther(distances[child], indices[child], distance, index)) break;
      distances[place] = distances[child];
      indices[place] = indices[child];
      place = child;
    }
    distances[place] = distance;
    indices[place] = index;
  }

  /** Returns the points, nearest first, and starts again without any. */
  take(): Neighbours {
    const { distances, indices, size } = this;
    if (size < distances.length) this.makeHeap();
    for (let last = size - 1; last > 0; last--) {
      const index = indices[last];
      const distance = distances[last];
      indices[last] = indices[0];
      distances[last] = distances[0];
      this.sink(0, last, index, distance);
    }
    const found = { indices: new Array<number>(size), distances: new Float64Array(size) };
    for (let place = 0; place < size; place++) {
      // Small integers take less room in a plain array than doubles do.
      found.indices[place] = indices[place] < 2 ** 31 ? indices[place] | 0 : indices[place];
      found.distances[place] = distances[place];
    }
    this.size = 0;
    this.limit = Infinity;
    return found;
  }
}

function isFarther(distance: number, index: number, otherDistance: number, otherIndex: number): boolean {
  return distance > otherDistance || (distance === otherDistance && index > otherIndex);
}
