import {
  getOperationAST,
  Kind,
  Lexer,
  NoFragmentCyclesRule,
  parse,
  Source,
  TokenKind,
  validate,
  type DocumentNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type OperationTypeNode,
  type ValidationRule,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { InputError } from '../../model/input-error';
import { isRecord } from '../../model/reading/input-reader';
import type { Limits } from '../../platform/limit-settings';
import { nextSlice } from '../../platform/next-slice';
import { checkVariables } from '../check-variables';
import { countComparisons } from './count-comparisons';
import { exceeded } from './exceeded';
import { measureOperation } from './measure-operation';

/** A request as it arrived. Apollo and graphql-ws check the types of the other two later. */
export interface GraphQLRequest {
  readonly query: string;
  readonly operationName?: unknown;
  readonly variables?: unknown;
}

interface Admitted {
  readonly document: DocumentNode;
  readonly type: OperationTypeNode;
  /** For the log: the operation's type and first field, and none of its values. */
  readonly summary: string;
}

function summarise({ operation, selectionSet }: OperationDefinitionNode): string {
  const field = selectionSet.selections.find((selection) => selection.kind === Kind.FIELD);
  return field ? `${operation} ${field.name.value.slice(0, 60)}` : operation;
}

/** Each pass over a request of more than this takes a slice. */
const SMALL_BYTES = 4000;

/** How far selections may nest, with room for introspection and fragments, which do not add to a query's depth. */
const deepest = (limits: Limits): number => limits.queryDepth + 100;

/** The parser recurses, so length and nesting are checked on the tokens first. */
function checkTokens(query: string, limits: Limits): void {
  if (query.length > limits.queryLength) throw exceeded(limits, 'queryLength', query.length);
  const lexer = new Lexer(new Source(query));
  let [count, nesting] = [0, 0];
  let nestingOfArguments: number | undefined;
  for (let { kind } = lexer.advance(); kind !== TokenKind.EOF; { kind } = lexer.advance()) {
    // Lines count too: each error's position is found by counting them from the top.
    if (++count + lexer.line > limits.queryTokens) throw exceeded(limits, 'queryTokens');
    if (kind === TokenKind.PAREN_L) nestingOfArguments = nesting;
    else if (kind === TokenKind.PAREN_R) nestingOfArguments = undefined;
    else if (kind === TokenKind.BRACE_L || kind === TokenKind.BRACKET_L) nesting++;
    else if (kind === TokenKind.BRACE_R || kind === TokenKind.BRACKET_R) nesting--;

    if (nestingOfArguments === undefined) {
      if (nesting > deepest(limits)) throw exceeded(limits, 'queryDepth');
    } else if (nesting - nestingOfArguments > limits.jsonDepth) throw exceeded(limits, 'jsonDepth');
  }
}

/** By default, all the rules of GraphQL. */
function checkRules(schema: GraphQLSchema, document: DocumentNode, rules?: ValidationRule[]): void {
  const errors = validate(schema, document, rules);
  if (errors.length > 0) throw new AggregateError(errors, 'The query is not valid.');
}

/** Holds an operation to the limits on queries and then validates it, over HTTP and WebSocket alike. */
export class QueryGate {
  /** The valid ones. */
  private readonly documents = new LRUCache<string, DocumentNode>({
    maxSize: 500_000,
    maxEntrySize: 20_000,
    sizeCalculation: (_, query) => query.length,
  });

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly limits: Limits,
  ) {}

  /** Throws a Refusal, an InputError, a GraphQLError for bad syntax, or an AggregateError of them from validation. */
  async admit(
    { query, operationName, variables }: GraphQLRequest,
    bytes: number,
    account: string,
  ): Promise<Admitted> {
    const { schema, limits } = this;
    const pace = (): Promise<void> | undefined => (bytes > SMALL_BYTES ? nextSlice(account) : undefined);
    const known = this.documents.get(query);
    if (!known) {
      await nextSlice(account);
      checkTokens(query, limits);
    }
    const document = known ?? parse(query);
    const operation = getOperationAST(
      document,
      typeof operationName === 'string' ? operationName : undefined,
    );
    if (!operation) {
      throw InputError.at('operationName', 'Send one operation, or name one of several in operationName.');
    }
    const values = isRecord(variables) ? variables : {};
    const { depth, aliases, cost } = measureOperation(schema, document, operation, values, deepest(limits));
    if (depth > limits.queryDepth) throw exceeded(limits, 'queryDepth', depth);
    if (aliases > limits.queryAliases) throw exceeded(limits, 'queryAliases', aliases);
    if (cost > limits.queryCost) throw exceeded(limits, 'queryCost', cost);
    if (!known) {
      checkRules(schema, document, [NoFragmentCyclesRule]);
      if (countComparisons(document, limits.queryComparisons) > limits.queryComparisons) {
        throw exceeded(limits, 'queryComparisons');
      }
      checkRules(schema, document);
      this.documents.set(query, document);
    }
    await pace();
    checkVariables(schema, operation, values);
    await pace();
    return { document, type: operation.operation, summary: summarise(operation) };
  }
}
