/** Points in order of their distance, nearest first. */
export interface Neighbours {
  indices: number[];
  distances: Float64Array;
}

/**
 * The k nearest of the points offered so far, which come by ascending index. They are a heap with the farthest on top.
 */
export class Closest {
  /** Once there are k, a later point must be nearer than this, since ties go to the lower index. */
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
    } else if (distance < this.limit) {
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

  /** Sorts the heap where it lies, so nothing may be offered afterwards. */
  result(): Neighbours {
    const { distances, indices, size } = this;
    if (size < distances.length) this.makeHeap();
    for (let last = size - 1; last > 0; last--) {
      const index = indices[last];
      const distance = distances[last];
      indices[last] = indices[0];
      distances[last] = distances[0];
      this.sink(0, last, index, distance);
    }
    // Small integers take less room in a plain array than doubles do.
    const list = Array.from({ length: size },
      (_, place) => (indices[place] < 2 ** 31 ? indices[place] | 0 : indices[place]));
    return { indices: list, distances: size < distances.length ? distances.slice(0, size) : distances };
  }
}

function isFarther(distance: number, index: number, otherDistance: number, otherIndex: number): boolean {
  return distance > otherDistance || (distance === otherDistance && index > otherIndex);
}
