import {
  getNamedType,
  getNullableType,
  isListType,
  isObjectType,
  Kind,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE } from '../connection';

export interface Measure {
  readonly depth: number;
  readonly aliases: number;
  readonly cost: number;
}

type Field = GraphQLField<unknown, unknown>;
type Parent = GraphQLNamedType | null | undefined;

const NOTHING: Measure = { depth: 0, aliases: 0, cost: 0 };
/** Fragments can chain further than the stack reaches. */
const BOTTOMLESS: Measure = { depth: Infinity, aliases: 0, cost: Infinity };
const COST = { field: 1, page: 50, mutation: 100 };
/** A list's real length is not known before it is read. meter-answer.ts stops those that turn out too long. */
const ASSUMED_LENGTH = 10;

function fieldOf(parent: Parent, name: string): Field | undefined {
  const meta = [SchemaMetaFieldDef, TypeMetaFieldDef].find((field) => field.name === name);
  return meta ?? (isObjectType(parent) ? parent.getFields()[name] : undefined);
}

export const isPaged = (field: Field): boolean => field.args.some(({ name }) => name === 'first');

/**
 * The depth, aliases and cost of an operation with its fragments written out. Each fragment is measured once, so
 * this takes linear time even where writing them out would not. It runs before validation, and so passes over
 * whatever validation will refuse: unknown fields, missing fragments and cycles.
 */
export function measureOperation(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Readonly<Record<string, unknown>>,
  mostNesting: number,
): Measure {
  const fragments = new Map(
    document.definitions.flatMap((node) =>
      node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [],
    ),
  );
  const measured = new Map<string, Measure>();
  let nesting = 0;

  function variable(name: string): unknown {
    if (Object.hasOwn(variables, name)) return variables[name];
    const definition = operation.variableDefinitions?.find((each) => each.variable.name.value === name);
    return definition?.defaultValue && valueFromASTUntyped(definition.defaultValue);
  }

  function pageSize(node: FieldNode): number {
    const given = node.arguments?.find(({ name }) => name.value === 'first')?.value;
    const size =
      given?.kind === Kind.VARIABLE ? variable(given.name.value) : given && valueFromASTUntyped(given);
    return typeof size === 'number' ? Math.min(Math.max(size, 1), LARGEST_PAGE_SIZE) : DEFAULT_PAGE_SIZE;
  }

  function repeats(parent: Parent, field: Field, node: FieldNode): number {
    if (isPaged(field)) return pageSize(node);
    // The lists of a connection were counted with its page size.
    return isListType(getNullableType(field.type)) && !parent?.name.endsWith('Connection')
      ? ASSUMED_LENGTH
      : 1;
  }

  function ownCost(parent: Parent, field: Field): number {
    const { complexity } = field.extensions;
    if (typeof complexity === 'number') return complexity;
    if (parent === schema.getMutationType()) return COST.mutation;
    return isPaged(field) ? COST.page : COST.field;
  }

  function ofField(parent: Parent, node: FieldNode): Measure {
    const name = node.name.value;
    const field = fieldOf(parent, name);
    const inner = node.selectionSet ? ofSet(getNamedType(field?.type), node.selectionSet) : NOTHING;
    return {
      // The standard introspection query is deeper than any other, and graphql-js has its own rule for it.
      depth: name.startsWith('__') ? 1 : 1 + inner.depth,
      aliases: inner.aliases + (node.alias ? 1 : 0),
      cost: field
        ? ownCost(parent, field) + repeats(parent, field, node) * inner.cost
        : COST.field + inner.cost,
    };
  }

  function ofFragment(name: string): Measure {
    const fragment = fragments.get(name);
    if (fragment && !measured.has(name)) {
      measured.set(name, NOTHING);
      measured.set(name, ofSet(schema.getType(fragment.typeCondition.name.value), fragment.selectionSet));
    }
    return measured.get(name) ?? NOTHING;
  }

  function ofSelection(parent: Parent, node: SelectionNode): Measure {
    if (node.kind === Kind.FIELD) return ofField(parent, node);
    if (node.kind === Kind.FRAGMENT_SPREAD) return ofFragment(node.name.value);
    return ofSet(
      node.typeCondition ? schema.getType(node.typeCondition.name.value) : parent,
      node.selectionSet,
    );
  }

  function ofSet(parent: Parent, { selections }: SelectionSetNode): Measure {
    if (nesting === mostNesting) return BOTTOMLESS;
    nesting++;
    let [depth, aliases, cost] = [0, 0, 0];
    for (const selection of selections) {
      const part = ofSelection(parent, selection);
      depth = Math.max(depth, part.depth);
      aliases += part.aliases;
      cost += part.cost;
    }
    nesting--;
    return { depth, aliases, cost };
  }

  return ofSet(schema.getRootType(operation.operation), operation.selectionSet);
}
