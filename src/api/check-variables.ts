import {
  coerceInputValue,
  isInputType,
  typeFromAST,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { InputReader } from '../model/reading/input-reader';
import { shorten } from './errors';
import { listChecker } from './limits/check-lists';

function pathOf(variable: string, steps: readonly (string | number)[]): string {
  const inner = steps.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
  return variable === 'input' ? inner.replace(/^\./, '') : variable + inner;
}

/**
 * Reports the variables that do not fit their types, each at its path. graphql-js would find them too, but it prints
 * the whole enclosing value for each, password and all, and that takes most of a minute for a large one.
 */
export function checkVariables(
  schema: GraphQLSchema,
  { variableDefinitions = [] }: OperationDefinitionNode,
  variables: Readonly<Record<string, unknown>>,
): void {
  const reader = new InputReader();
  const checkLists = listChecker();
  for (const definition of variableDefinitions) {
    const name = definition.variable.name.value;
    const type = typeFromAST(schema, definition.type);
    if (!isInputType(type) || !Object.hasOwn(variables, name)) continue;
    checkLists(pathOf(name, []), type, variables[name]);
    coerceInputValue(variables[name], type, (steps, _value, { message }) =>
      reader.fault(pathOf(name, steps), shorten(message)),
    );
  }
  reader.finish();
}
