import type { Group } from '../../../model/constraints';
import { chainCuts } from './chain-cuts';
import type { Formulation } from './formulation';
import { hallCuts } from './hall-cuts';
import type { Row } from './row';
import { runCuts } from './run-cuts';

/** Rows that every bracket keeps, and these values do not. `groups` are those that the formulation's lines leave. */
export const cutsFor = (formulation: Formulation, groups: readonly Group[], values: Float64Array): Row[] => [
  ...hallCuts(formulation, values),
  ...runCuts(formulation, values),
  ...chainCuts(formulation, groups, values),
];
