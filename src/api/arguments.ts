import { Arg, ID, type ClassType } from 'type-graphql';

/** The argument `id: ID!`, of a "tournament" or a "job". */
export function IdArg(what: string): ReturnType<typeof Arg> {
  return Arg('id', () => ID, { description: `The id of the ${what}.` });
}

/** A mutation's one argument, `input`. */
export function InputArg(type: () => ClassType, description: string): ReturnType<typeof Arg> {
  return Arg('input', type, { description });
}
