import { Kind, type DocumentNode, type FieldNode, type SelectionSetNode } from 'graphql';

/** A selection, and how often graphql-js looks at it: once more for each inline fragment round it. */
interface Seen<Node> {
  readonly node: Node;
  readonly times: number;
}

/** Comparing two fields prints their arguments. This many characters of those cost as much as the rest. */
const CHARACTERS_A_COMPARISON = 5;

function sizeOf({ arguments: args = [] }: FieldNode): number {
  const characters = args.reduce((total, { loc }) => total + (loc ? loc.end - loc.start : 0), 0);
  return 1 + characters / CHARACTERS_A_COMPARISON;
}

/**
 * A bound on the work of validating a document, which can be far more than that of running it. graphql-js compares
 * every two fields that share a place in the answer, and every two fragments that are spread side by side. It follows
 * each path through the fragments, and does all this for the operations that will not run too.
 *
 * The count stops soon after it has passed `most`. The fragments must have no cycle.
 */
export function countComparisons({ definitions }: DocumentNode, most: number): number {
  const fragments = new Map(
    definitions.flatMap((node) => (node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node]] : [])),
  );
  let count = 0;

  /** The fields of selection sets that are merged, by their key in the answer. */
  function collect(sets: Seen<SelectionSetNode>[]): Map<string, Seen<FieldNode>[]> {
    const byKey = new Map<string, Seen<FieldNode>[]>();
    let spreads = 0;
    for (let set = sets.pop(); set && count <= most; set = sets.pop()) {
      const { times } = set;
      for (const node of set.node.selections) {
        count += times;
        if (node.kind === Kind.FIELD) {
          const key = (node.alias ?? node.name).value;
          if (!byKey.get(key)?.push({ node, times })) byKey.set(key, [{ node, times }]);
        } else if (node.kind === Kind.INLINE_FRAGMENT) {
          sets.push({ node: node.selectionSet, times: times + 1 });
        } else {
          count += times * spreads++;
          const fragment = fragments.get(node.name.value);
          if (fragment) sets.push({ node: fragment.selectionSet, times });
        }
      }
    }
    return byKey;
  }

  const places = definitions.flatMap((node) =>
    'selectionSet' in node ? [[{ node: node.selectionSet, times: 1 }]] : [],
  );
  for (let sets = places.pop(); sets && count <= most; sets = places.pop()) {
    for (const fields of collect(sets).values()) {
      for (const { node, times } of fields) count += times * sizeOf(node) * fields.length;
      const inner = fields.flatMap(({ node: { selectionSet: node }, times }) =>
        node ? [{ node, times }] : [],
      );
      if (inner.length > 0) places.push(inner);
    }
  }
  return count;
}
