import {
  defaultFieldResolver,
  isIntrospectionType,
  isObjectType,
  type GraphQLArgument,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from 'graphql';
import { checkText } from './check-text';
import type { Context } from './context';
import { meterAnswer } from './limits/meter-answer';

type Resolve = GraphQLFieldResolver<unknown, Context, Record<string, unknown>>;

function withCheckedText(declared: readonly GraphQLArgument[], resolve: Resolve): Resolve {
  if (declared.length === 0) return resolve;
  return (root, args, context, info) => {
    checkText(declared, args);
    return resolve(root, args, context, info);
  };
}

/** Mutations run one after another. Each must see what those before it did, and its answer what it did itself. */
function asMutation(resolve: Resolve): Resolve {
  return async (root, args, context, info) => {
    context.forget();
    const result = await resolve(root, args, context, info);
    context.forget();
    return result;
  };
}

/** One context serves all the events of a subscription, and each starts afresh. */
function asEvent(resolve: Resolve): Resolve {
  return (root, args, context, info) => {
    context.forget();
    context.answerValues = 0;
    return resolve(root, args, context, info);
  };
}

/** Gives every field what no resolver should have to remember. */
export function guardFields(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      let resolve = meterAnswer(
        field.type,
        withCheckedText(field.args, field.resolve ?? defaultFieldResolver),
      );
      if (type === schema.getMutationType()) resolve = asMutation(resolve);
      if (type === schema.getSubscriptionType()) resolve = asEvent(resolve);
      field.resolve = resolve;
    }
  }
}
