import type { Exit, Formulation } from './formulation';

/** A question with two answers, of which each rules some columns out. In a bracket, one set or the other is all 0. */
interface Question {
  /** The columns that add up to 1 if the answer is yes. */
  readonly yes: readonly number[];
  readonly no: readonly number[];
}

/** One answer to a question. */
export interface Branch {
  readonly question: number;
  readonly isYes: boolean;
  readonly ruledOut: readonly number[];
  /** How far the solution was from it. */
  readonly distance: number;
}

const WHOLE = 1e-6;

/** Chooses the question to split on, by how much splitting on it has lowered the bound before. */
export class Branching {
  private readonly questions: Question[] = [];
  /** Where each rank of questions ends. One is asked only when those of the ranks before it all have answers. */
  private readonly rankEnds: number[] = [];
  /** Two entries a question, no and yes; the last two are over all questions. */
  private readonly drops: Float64Array;
  private readonly counts: Float64Array;

  constructor({ exits, through, candidates }: Formulation) {
    const { questions, rankEnds } = this;
    const ask = (player: number, isYes: (exit: Exit) => boolean): void => {
      const yes = exits[player].filter(isYes).map(({ column }) => column);
      const no = exits[player].filter((exit) => !isYes(exit)).map(({ column }) => column);
      if (yes.length > 0 && no.length > 0) questions.push({ yes, no });
    };
    // Heights go first: once they and the types are whole, the rest is a matching.
    through.forEach((levels, player) =>
      levels.forEach((_, level) => ask(player, (exit) => exit.level > level)),
    );
    rankEnds.push(questions.length);
    candidates.all.forEach(({ loser }, candidate) => ask(loser, (exit) => exit.candidate === candidate));
    rankEnds.push(questions.length);
    for (const alternatives of [...through.flat(), ...exits.map((own) => own.map(({ column }) => column))]) {
      for (const column of alternatives) {
        questions.push({ yes: [column], no: alternatives.filter((other) => other !== column) });
      }
    }
    rankEnds.push(questions.length);
    this.drops = new Float64Array(2 * questions.length + 2).fill(1, -2);
    this.counts = new Float64Array(this.drops.length).fill(1, -2);
  }

  record({ question, isYes, distance }: Branch, drop: number): void {
    for (const entry of [2 * question, this.drops.length - 2]) {
      this.drops[entry + Number(isYes)] += drop / distance;
      this.counts[entry + Number(isYes)]++;
    }
  }

  /** The two answers to the best open question, the nearer first. None if the solution is whole. */
  choose(values: Float64Array): [Branch, Branch] | undefined {
    let question = 0;
    for (const end of this.rankEnds) {
      let best: { question: number; share: number; score: number } | undefined;
      for (; question < end; question++) {
        const { yes, no } = this.questions[question];
        const share = sumAt(yes, values);
        if (share < WHOLE || share > 1 - WHOLE || sumAt(no, values) < WHOLE) continue;
        const score =
          (this.estimate(question, 0) * share + WHOLE) * (this.estimate(question, 1) * (1 - share) + WHOLE);
        if (!best || score > best.score) best = { question, share, score };
      }
      if (best) return this.branches(best.question, best.share);
    }
    return undefined;
  }

  private branches(question: number, share: number): [Branch, Branch] {
    const { yes, no } = this.questions[question];
    const ifYes = { question, isYes: true, ruledOut: no, distance: 1 - share };
    const ifNo = { question, isYes: false, ruledOut: yes, distance: share };
    return share >= 0.5 ? [ifYes, ifNo] : [ifNo, ifYes];
  }

  /** The question's own record, and one observation's worth of everybody's. */
  private estimate(question: number, side: number): number {
    const overall = this.drops.length - 2 + side;
    const own = 2 * question + side;
    return (this.drops[own] + this.drops[overall] / this.counts[overall]) / (this.counts[own] + 1);
  }
}

function sumAt(columns: readonly number[], values: Float64Array): number {
  let sum = 0;
  for (const column of columns) sum += values[column];
  return sum;
}
