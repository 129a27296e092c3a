/**
 * Decides whether clauses can all hold, and learns from its conflicts (CDCL). It guesses a literal and follows what
 * that forces. Where that ends in a conflict, it resolves the clauses that led there into a new one, which follows
 * from them and forces something sooner. What it has learnt holds whatever is assumed, so it serves the next question too.
 */
import { FALSE, not, TRUE, variableOf, type Literal } from './literal';
import { Trail, type Clause } from './trail';
import { VariableOrder } from './variable-order';

const TUNING = {
  conflictsBetweenRestarts: 32,
  /** Half of the learnt clauses are forgotten when there are so many, and then it takes so many more. */
  firstMostLearnt: 2000,
  moreLearnt: 300,
};

/** A `core` is some of the assumptions, which cannot all hold. */
export type Finding = 'satisfied' | 'open' | { readonly core: Literal[] };

export class ClauseSolver {
  private readonly trail = new Trail();
  private readonly order = new VariableOrder();
  /** By variable: the literal that held last, which is the one to guess. */
  private readonly guesses: Literal[] = [];
  private readonly isSeen: boolean[] = [];
  /** Each learnt clause, and the number of depths that its literals had. The fewer, the more use it tends to be. */
  private learnt = new Map<number, number>();
  private mostLearnt = TUNING.firstMostLearnt;
  /** By literal: the number of the last clause that had it. */
  private readonly lastListedIn: number[] = [];
  private clauseCount = 0;
  private conflicts = 0;
  private isContradictory = false;

  constructor() {
    this.register(TRUE);
  }

  addVariable(): Literal {
    return this.register(this.trail.addVariable());
  }

  requireAny(literals: readonly Literal[]): void {
    const { trail, lastListedIn } = this;
    this.backtrack(0);
    const clause: Literal[] = [];
    const id = ++this.clauseCount;
    for (let index = 0; index < literals.length; index++) {
      const literal = literals[index];
      if (trail.values[literal] > 0 || lastListedIn[not(literal)] === id) return;
      if (trail.values[literal] === 0 && lastListedIn[literal] !== id) clause.push(literal);
      lastListedIn[literal] = id;
    }
    if (clause.length > 1) trail.addClause(clause);
    else if (clause.length === 1) trail.assign(clause[0]);
    else this.isContradictory = true;
  }

  /** Before the first `solve`. No literal but `FALSE` may be listed twice. */
  allowOneAtMost(literals: readonly Literal[]): void {
    this.trail.allowOneAtMost(literals.filter((literal) => literal !== FALSE));
  }

  /** After `satisfied`, and until the next `solve`. */
  holds(literal: Literal): boolean {
    return this.trail.values[literal] > 0;
  }

  /** Gives up after about so much work, or when it is told to. */
  solve(assumptions: readonly Literal[], work: number, isSpent: () => boolean): Finding {
    const { trail } = this;
    const until = trail.work + work;
    this.backtrack(0);
    while (!this.isContradictory) {
      const conflict = trail.propagate();
      if (conflict) {
        this.learnFrom(conflict);
        if (++this.conflicts % TUNING.conflictsBetweenRestarts > 0) continue;
        if (trail.work >= until || isSpent()) return 'open';
        this.backtrack(assumptions.length);
        if (this.learnt.size >= this.mostLearnt) this.forgetHalf();
      } else {
        const literal = trail.depth < assumptions.length ? assumptions[trail.depth] : this.guess();
        if (literal === undefined) return 'satisfied';
        if (trail.values[literal] < 0) return { core: [literal, ...this.decisionsBehind(not(literal))] };
        trail.decide(literal);
      }
    }
    return { core: [] };
  }

  private register(literal: Literal): Literal {
    this.order.add(variableOf(literal));
    this.guesses.push(not(literal));
    this.isSeen.push(false);
    this.lastListedIn.push(0, 0);
    return literal;
  }

  private guess(): Literal | undefined {
    for (;;) {
      const variable = this.order.takeFirst();
      if (variable === undefined) return undefined;
      if (this.trail.values[this.guesses[variable]] === 0) return this.guesses[variable];
    }
  }

  private backtrack(depth: number): void {
    if (depth >= this.trail.depth) return;
    this.trail.backtrack(depth).forEach((literal) => {
      this.guesses[variableOf(literal)] = literal;
      this.order.add(variableOf(literal));
    });
  }

  /** Goes back to the first depth at which the new clause forces its first literal. */
  private learnFrom(conflict: Clause): void {
    const { trail } = this;
    this.isContradictory = trail.depth === 0;
    if (this.isContradictory) return;
    const depthOf = (literal: Literal): number => trail.depthOf[variableOf(literal)];
    const clause = this.resolve(conflict).sort((a, b) => depthOf(b) - depthOf(a));
    const depths = new Set(clause.map(depthOf)).size;
    this.order.decay();
    this.backtrack(clause.length > 1 ? depthOf(clause[1]) : 0);
    if (clause.length === 1) return trail.assign(clause[0]);
    const stored = trail.addClause(clause);
    this.learnt.set(stored, depths);
    trail.assign(clause[0], stored);
  }

  /** Replaces the conflict's latest literals by their reasons, until only one of the present depth is left. */
  private resolve(conflict: Clause): Literal[] {
    const { trail, isSeen } = this;
    const earlier: Literal[] = [];
    let index = trail.literals.length;
    let latest = -1;
    let pending = 0;
    do {
      const clause = latest < 0 ? conflict : trail.reasonFor(latest)!;
      for (let place = 0; place < clause.length; place++) {
        const literal = clause[place];
        const variable = variableOf(literal);
        if (literal === latest || isSeen[variable] || trail.depthOf[variable] === 0) continue;
        isSeen[variable] = true;
        this.order.bump(variable);
        if (trail.depthOf[variable] === trail.depth) pending++;
        else earlier.push(literal);
      }
      do latest = trail.literals[--index];
      while (!isSeen[variableOf(latest)]);
      isSeen[variableOf(latest)] = false;
    } while (--pending > 0);

    const needed = earlier.filter((literal) => !this.followsFromSeen(not(literal)));
    for (const literal of earlier) isSeen[variableOf(literal)] = false;
    return [not(latest), ...needed];
  }

  private followsFromSeen(literal: Literal): boolean {
    const { trail, isSeen } = this;
    const isKnown = (other: Literal): boolean =>
      isSeen[variableOf(other)] || trail.depthOf[variableOf(other)] === 0;
    return trail.reasonFor(literal)?.every(isKnown) ?? false;
  }

  private decisionsBehind(literal: Literal): Literal[] {
    const { trail } = this;
    const decisions: Literal[] = [];
    const causes = new Set([literal]);
    for (const cause of causes) {
      if (trail.depthOf[variableOf(cause)] === 0) continue;
      const reason = trail.reasonFor(cause);
      if (!reason) decisions.push(cause);
      for (const other of reason ?? []) {
        if (other !== cause) causes.add(not(other));
      }
    }
    return decisions;
  }

  private forgetHalf(): void {
    const { learnt } = this;
    const byUse = [...learnt.keys()].sort((a, b) => learnt.get(a)! - learnt.get(b)!);
    this.backtrack(0);
    this.learnt = new Map();
    this.trail.forget(new Set(byUse.slice(byUse.length >> 1)), (from, to) => {
      if (learnt.has(from)) this.learnt.set(to, learnt.get(from)!);
    });
    this.mostLearnt += TUNING.moreLearnt;
  }
}
