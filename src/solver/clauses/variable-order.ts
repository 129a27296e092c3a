/** What a part in one conflict counts for after the next. */
const DECAY = 0.95;
const MOST_REWARD = 1e100;

/** Variables by their part in recent conflicts, in a binary heap with the most active on top. */
export class VariableOrder {
  private readonly heap: number[] = [];
  /** By variable. One that is not in the heap has the place -1. */
  private readonly placeOf: number[] = [];
  private activity: number[] = [];
  private reward = 1;

  /** Puts a variable in, if it is not there. New ones must come in the order of their numbers. */
  add(variable: number): void {
    if (variable === this.activity.length) this.activity.push(0);
    else if (this.placeOf[variable] >= 0) return;
    this.raise(variable, this.heap.length);
  }

  takeFirst(): number | undefined {
    const { heap, activity } = this;
    const last = heap.pop();
    if (last === undefined) return undefined;
    const first = heap.length > 0 ? heap[0] : last;
    let place = 0;
    for (let child = 1; child < heap.length; place = child, child = 2 * child + 1) {
      if (child + 1 < heap.length && activity[heap[child + 1]] > activity[heap[child]]) child++;
      if (activity[heap[child]] <= activity[last]) break;
      this.put(heap[child], place);
    }
    if (first !== last) this.put(last, place);
    this.placeOf[first] = -1;
    return first;
  }

  bump(variable: number): void {
    this.activity[variable] += this.reward;
    if (this.placeOf[variable] >= 0) this.raise(variable, this.placeOf[variable]);
  }

  /** Makes all that has happened count for less, by making what is to come count for more. */
  decay(): void {
    this.reward /= DECAY;
    if (this.reward < MOST_REWARD) return;
    this.activity = this.activity.map((activity) => activity / MOST_REWARD);
    this.reward /= MOST_REWARD;
  }

  private raise(variable: number, from: number): void {
    const { heap, activity } = this;
    let place = from;
    for (; place > 0 && activity[heap[(place - 1) >> 1]] < activity[variable]; place = (place - 1) >> 1) {
      this.put(heap[(place - 1) >> 1], place);
    }
    this.put(variable, place);
  }

  private put(variable: number, place: number): void {
    this.heap[place] = variable;
    this.placeOf[variable] = place;
  }
}
