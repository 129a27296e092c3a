import {
  defaultFieldResolver,
  introspectionTypes,
  isIntrospectionType,
  isObjectType,
  TypeNameMetaFieldDef,
  type GraphQLArgument,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from 'graphql';
import { checkText } from './check-text';
import { Context } from './context';
import { isPaged } from './limits/measure-operation';
import { meterAnswer } from './limits/meter-answer';

type Resolve = GraphQLFieldResolver<unknown, Context, Record<string, unknown>>;

function withCheckedText(declared: readonly GraphQLArgument[], resolve: Resolve): Resolve {
  if (declared.length === 0) return resolve;
  const checked: Resolve = (root, args, context, info) => {
    // One long variable may be given to a field that runs thousands of times.
    context.meter.check();
    context.meter.countRead(checkText(declared, args));
    return resolve(root, args, context, info);
  };
  // Each of those may refuse its arguments, and an error costs as much as an item of a list.
  return (root, args, context, info) =>
    context.meter.pace(1)?.then(() => checked(root, args, context, info)) ??
    checked(root, args, context, info);
}

/** Mutations run one after another. Each must see what those before it did, and its answer what it did itself. */
function asMutation(resolve: Resolve): Resolve {
  return async (root, args, context, info) => {
    context.forget();
    const { account, shares } = context;
    const subject = (args.input as { tournamentId?: string } | undefined)?.tournamentId ?? info.fieldName;
    const result = await shares.mutationsOfOne.run(`${account} ${subject}`, () =>
      shares.mutations.run(account, () => resolve(root, args, context, info)),
    );
    context.forget();
    return result;
  };
}

/** For a field that asks the database by itself, of which one operation may have thousands. */
function asQuery(resolve: Resolve): Resolve {
  return (root, args, context, info) =>
    context.shares.queries.run(context.account, () => {
      context.meter.check();
      return resolve(root, args, context, info);
    });
}

/** Every schema in the process shares these fields, so others' operations pass through them as they are. */
function meterIntrospection(): void {
  const fields = introspectionTypes.filter(isObjectType).flatMap((type) => Object.values(type.getFields()));
  for (const field of [...fields, TypeNameMetaFieldDef]) {
    const plain = field.resolve!;
    const metered = meterAnswer(field.type, plain);
    field.resolve = (root, args: object, context: unknown, info) =>
      context instanceof Context ? metered(root, args, context, info) : plain(root, args, context, info);
  }
}

/** Gives every field what no resolver should have to remember. */
export function guardFields(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      let resolve = withCheckedText(field.args, field.resolve ?? defaultFieldResolver);
      if (type === schema.getMutationType()) resolve = asMutation(resolve);
      else if (type === schema.getQueryType() || isPaged(field)) resolve = asQuery(resolve);
      field.resolve = meterAnswer(field.type, resolve);
    }
  }
  meterIntrospection();
}
