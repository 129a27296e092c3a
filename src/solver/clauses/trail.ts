import { not, TRUE, variableOf, type Literal } from './literal';

/** At least one of these holds. */
export type Clause = readonly Literal[] | Int32Array;

/**
 * The clauses lie end to end in one array, and are known by where they start. Each has its first two literals
 * watched, and can force nothing while neither is false. Those that watch one literal are linked in a list.
 */
const NEXT = 0;
const LENGTH = 2;
const LITERALS = 3;
/** Ends a list, and is the reason for a decision. A reason below it is `~literal`, for the one that excluded the opposite. */
const NONE = 0;

/** The constraints, the decisions that have been made, and all that these force, in the order in which it followed. */
export class Trail {
  readonly literals: Literal[] = [];
  /** By literal: 1 if it holds, -1 if its opposite does, and otherwise 0. */
  readonly values: number[] = [];
  /** By variable: the number of decisions that had been made when it got its value. */
  readonly depthOf: number[] = [];
  /** The clauses and excluded literals that have been looked at so far. */
  work = 0;

  private store = new Int32Array(1 << 16);
  private end = NONE + 1;
  private readonly reasons: number[] = [];
  /** By literal: the first clause that watches it, and the lists of which it excludes all the others. */
  private readonly firstWatcher: number[] = [];
  private readonly exclusions: (Literal[][] | undefined)[] = [];
  /** Where each decision stands among the literals. */
  private readonly decisions: number[] = [];
  private propagated = 0;

  constructor() {
    this.addVariable();
    this.assign(TRUE);
  }

  get depth(): number {
    return this.decisions.length;
  }

  addVariable(): Literal {
    this.values.push(0, 0);
    this.firstWatcher.push(NONE, NONE);
    this.exclusions.push(undefined, undefined);
    this.reasons.push(NONE);
    return 2 * (this.depthOf.push(0) - 1);
  }

  /** For two literals or more. Returns where the clause starts. */
  addClause(literals: Clause): number {
    const clause = this.end;
    this.end += LITERALS + literals.length;
    if (this.end > this.store.length) {
      const longer = new Int32Array(2 * this.end);
      longer.set(this.store);
      this.store = longer;
    }
    const { store, firstWatcher } = this;
    store[clause + LENGTH] = literals.length;
    for (let index = 0; index < literals.length; index++) store[clause + LITERALS + index] = literals[index];
    for (let side = 0; side < 2; side++) {
      const watched = store[clause + LITERALS + side];
      store[clause + NEXT + side] = firstWatcher[watched];
      firstWatcher[watched] = clause;
    }
    return clause;
  }

  allowOneAtMost(literals: Literal[]): void {
    for (const literal of literals) (this.exclusions[literal] ??= []).push(literals);
  }

  /** Only while no decision stands. The other clauses move up, and `onMove` is told from where to where. */
  forget(clauses: ReadonlySet<number>, onMove: (from: number, to: number) => void): void {
    const { end } = this;
    this.end = NONE + 1;
    this.firstWatcher.fill(NONE);
    for (let clause = this.end; clause < end;) {
      const literals = this.literalsOf(clause);
      if (!clauses.has(clause)) onMove(clause, this.addClause(literals));
      clause += LITERALS + literals.length;
    }
  }

  decide(literal: Literal): void {
    this.decisions.push(this.literals.length);
    if (this.values[literal] === 0) this.assign(literal);
  }

  assign(literal: Literal, reason = NONE): void {
    this.values[literal] = 1;
    this.values[not(literal)] = -1;
    this.depthOf[variableOf(literal)] = this.decisions.length;
    this.reasons[variableOf(literal)] = reason;
    this.literals.push(literal);
  }

  /** The clause that forced this literal, which must have followed a decision. A decision itself has none. */
  reasonFor(literal: Literal): Clause | undefined {
    const reason = this.reasons[variableOf(literal)];
    if (reason === NONE) return undefined;
    return reason < NONE ? [literal, not(~reason)] : this.literalsOf(reason);
  }

  /** Takes back the decisions from this depth on, and returns the literals that no longer hold. */
  backtrack(depth: number): Literal[] {
    const { values } = this;
    this.propagated = this.decisions[depth];
    this.decisions.length = depth;
    const undone = this.literals.splice(this.propagated);
    undone.forEach((literal) => (values[literal] = values[not(literal)] = 0));
    return undone;
  }

  /** Assigns all that is forced. It ends early with a conflict: a clause of which every literal is false. */
  propagate(): Clause | undefined {
    while (this.propagated < this.literals.length) {
      const literal = this.literals[this.propagated++];
      const conflict = this.exclude(literal) ?? this.visitWatchers(not(literal));
      if (conflict) return conflict;
    }
    return undefined;
  }

  private literalsOf(clause: number): Int32Array {
    return this.store.subarray(clause + LITERALS, clause + LITERALS + this.store[clause + LENGTH]);
  }

  private exclude(literal: Literal): Clause | undefined {
    const { values } = this;
    const lists = this.exclusions[literal];
    for (let list = 0; lists && list < lists.length; list++) {
      const others = lists[list];
      this.work += others.length;
      for (let index = 0; index < others.length; index++) {
        const other = others[index];
        if (values[other] === 0) this.assign(not(other), ~literal);
        else if (values[other] > 0 && other !== literal) return [not(literal), not(other)];
      }
    }
    return undefined;
  }

  /** Each clause that watches a literal which has become false finds another, or forces the last that it has. */
  private visitWatchers(lost: Literal): Clause | undefined {
    const { values, store, firstWatcher } = this;
    /** Where the link to the present clause is stored, unless that is the first. */
    let link = NONE;
    for (let clause = firstWatcher[lost], next; clause !== NONE; clause = next) {
      this.work++;
      const start = clause + LITERALS;
      const side = store[start] === lost ? 0 : 1;
      const other = store[start + 1 - side];
      const end = values[other] > 0 ? start : start + store[clause + LENGTH];
      let spare = start + 2;
      while (spare < end && values[store[spare]] < 0) spare++;
      next = store[clause + NEXT + side];
      if (spare < end) {
        if (link === NONE) firstWatcher[lost] = next;
        else store[link] = next;
        const found = store[spare];
        store[spare] = lost;
        store[start + side] = found;
        store[clause + NEXT + side] = firstWatcher[found];
        firstWatcher[found] = clause;
      } else {
        link = clause + NEXT + side;
        if (values[other] < 0) return this.literalsOf(clause);
        if (values[other] === 0) this.assign(other, clause);
      }
    }
    return undefined;
  }
}
