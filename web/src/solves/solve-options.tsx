import type { ReactNode } from 'react';
import type { Algorithm } from '../api/generated';
import { readNumber, readWholeNumber } from '../lib/numbers';
import { FormDialog, type Closable } from '../ui/dialog';
import { CheckField, optionsOf, SelectField, TextField } from '../ui/fields';
import type { Values } from '../ui/form';
import { STALL_SECONDS, useSolves } from './use-solves';

const ALGORITHMS: Record<Algorithm, string> = {
  AUTO: 'Whichever suits',
  EXIT_ROUNDS: 'Exit rounds (exact)',
  ANNEALING: 'Annealing',
  SUBSET_DP: 'Subsets (small fields)',
  SUBSET_CONVOLUTION: 'Subset convolution (small fields)',
  FEEDBACK_ARCS: 'Feedback arcs (few upsets)',
  DEMANDED_UPSETS: 'Demanded upsets',
};

export function SolveOptionsDialog({ onClose }: Closable): ReactNode {
  const { arrange } = useSolves();
  const start = (values: Values): Promise<void> =>
    arrange({
      timeLimitSeconds: readNumber(values.timeLimitSeconds, 'timeLimitSeconds'),
      stallSeconds: readNumber(values.stallSeconds, 'stallSeconds'),
      seed: readWholeNumber(values.seed, 'seed'),
      algorithm: values.algorithm as Algorithm,
      balance: Boolean(values.balance),
    });

  return (
    <FormDialog title="Arrange the draw" action="Arrange" onSubmit={start} onClose={onClose}>
      <div className="columns">
        <TextField
          label="Most seconds to search"
          name="timeLimitSeconds"
          inputMode="decimal"
          placeholder="30"
        />
        <TextField
          label="Seconds without a gain"
          name="stallSeconds"
          inputMode="decimal"
          defaultValue={STALL_SECONDS}
          hint="Then it stops. Empty for never."
        />
        <SelectField label="Algorithm" name="algorithm" options={optionsOf(ALGORITHMS)} />
        <TextField
          label="Random seed"
          name="seed"
          inputMode="numeric"
          placeholder="0"
          hint="Another may give another draw."
        />
      </div>
      <CheckField
        label="Spread the strong players"
        hint="Wherever that costs no rivalry."
        name="balance"
        defaultChecked
      />
    </FormDialog>
  );
}
