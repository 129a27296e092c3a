import 'reflect-metadata';
import { ArgsType, Field, Int, ObjectType, type ClassType } from 'type-graphql';
import { InputError } from '../model/input-error';
import { isId } from '../platform/ids';
import type { Page } from '../platform/page';

export const DEFAULT_PAGE_SIZE = 20;
export const LARGEST_PAGE_SIZE = 100;

@ArgsType()
export class PageArgs {
  @Field(() => Int, {
    nullable: true,
    defaultValue: DEFAULT_PAGE_SIZE,
    description: `How many to return: ${LARGEST_PAGE_SIZE} at most.`,
  })
  first?: number | null;

  @Field(() => String, { nullable: true, description: 'The `endCursor` of the page before.' })
  after?: string | null;
}

@ObjectType({ description: 'Where a page stands in its list.' })
class PageInfo {
  @Field(() => Boolean, { description: 'Whether more follow this page.' })
  hasNextPage!: boolean;

  @Field(() => Boolean, { description: 'Whether this page was asked for with `after`.' })
  hasPreviousPage!: boolean;

  @Field(() => String, {
    nullable: true,
    description: 'The cursor of the first item; null on an empty page.',
  })
  startCursor!: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Pass this as `after` for the next page; null on an empty page.',
  })
  endCursor!: string | null;
}

export interface Connection<Node> {
  nodes: Node[];
  edges: { node: Node; cursor: string }[];
  pageInfo: PageInfo;
}

/** Declares the types `<name>Connection` and `<name>Edge`. Call it once for each name. */
export function connectionOf(name: string, nodeType: () => ClassType): ClassType {
  @ObjectType(`${name}Edge`, { description: `One ${name} and its place in a list.` })
  class Edge {
    @Field(nodeType, { description: 'The item.' })
    node!: unknown;

    @Field(() => String, { description: 'Pass this as `after` for the items that follow.' })
    cursor!: string;
  }

  @ObjectType(`${name}Connection`, { description: `One page of a list of ${name} items.` })
  class NodeConnection {
    @Field(() => [nodeType()], { description: 'The items.' })
    nodes!: unknown[];

    @Field(() => [Edge], { description: 'The items, each with its cursor.' })
    edges!: Edge[];

    @Field(() => PageInfo, { description: 'Whether there is more, and how to get it.' })
    pageInfo!: PageInfo;
  }
  return NodeConnection;
}

const cursorOf = (id: string): string => Buffer.from(id).toString('base64url');

function idAt(cursor: string): string {
  const id = Buffer.from(cursor, 'base64url').toString();
  if (isId(id)) return id;
  throw InputError.at(
    'after',
    'This is not a cursor. Pass the endCursor of the page before, or leave it out.',
  );
}

/** Checks a field's paging arguments, and builds its connection from the rows that `list` finds for the page. */
export async function paginate<Node extends { id: string }>(
  { first, after }: PageArgs,
  list: (page: Page) => Promise<readonly Node[]>,
): Promise<Connection<Node>> {
  const size = first ?? DEFAULT_PAGE_SIZE;
  if (size < 0) throw InputError.at('first', `Ask for 0 to ${LARGEST_PAGE_SIZE} items, not ${size}.`);
  if (size > LARGEST_PAGE_SIZE) {
    const message = `A page holds ${LARGEST_PAGE_SIZE} items at most. Ask for the rest with "after".`;
    throw InputError.at('first', message, 'LIMIT_EXCEEDED');
  }
  // One row more than the page holds tells whether another page follows.
  const rows = await list({ take: size + 1, after: after ? idAt(after) : undefined });
  const nodes = rows.slice(0, size);
  const edges = nodes.map((node) => ({ node, cursor: cursorOf(node.id) }));
  const pageInfo = {
    hasNextPage: rows.length > size,
    hasPreviousPage: Boolean(after),
    startCursor: edges.at(0)?.cursor ?? null,
    endCursor: edges.at(-1)?.cursor ?? null,
  };
  return { nodes, edges, pageInfo };
}
