import { GraphQLError, Kind, validate, visit, type DocumentNode, type GraphQLSchema } from 'graphql';
import { searches } from '../../tournaments/threads/on-thread';
import { requireCaller, type RequestInfo } from '../request-info';
import type * as validationTask from './validation-task';

/** Validation of this effort takes some tens of milliseconds at worst. */
const EASY = 50_000;

const runTask = searches<typeof validationTask>('src/api/limits/validation-task');

/**
 * A bound on the pairs that validation compares: fields of one name with their arguments, and fragments, operations
 * and variables with one another. A query that repeats one field some thousands of times takes a minute.
 */
function effortOf(document: DocumentNode): number {
  const groups = new Map<string, { count: number; weight: number }>();
  const add = (name: string, weight = 1): void => {
    const group = groups.get(name) ?? { count: 0, weight: 0 };
    groups.set(name, { count: group.count + 1, weight: group.weight + weight });
  };
  visit(document, {
    enter(node) {
      if (node.kind === Kind.FIELD) {
        const characters = node.arguments?.reduce((sum, { loc }) => sum + loc!.end - loc!.start, 0) ?? 0;
        add((node.alias ?? node.name).value, 1 + characters);
      } else if (/^(?:Fragment|InlineFragment|Operation|Variable)/.test(node.kind)) add('');
    },
  });
  return [...groups.values()].reduce((sum, { count, weight }) => sum + (count - 1) * weight, 0);
}

/** Throws an AggregateError of what is wrong with a query. One that may take long needs a token, and gets a thread. */
export async function validateQuery(
  schema: GraphQLSchema,
  query: string,
  document: DocumentNode,
  requestInfo: RequestInfo,
): Promise<void> {
  const errors =
    effortOf(document) <= EASY
      ? validate(schema, document)
      : (await runTask(requireCaller(requestInfo).userId, 'findErrors', query)).map(
          (message) => new GraphQLError(message),
        );
  if (errors.length > 0) throw new AggregateError(errors, 'The query is not valid.');
}
