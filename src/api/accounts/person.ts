import { Field, ID, ObjectType } from 'type-graphql';
import { defineRowLoader } from '../loader';

@ObjectType({ description: 'Someone with an account, as those who share a tournament with them see them.' })
export class Person {
  @Field(() => ID, { description: 'The id of their account.' })
  id!: string;

  @Field(() => String, { description: 'The name that they gave.' })
  name!: string;
}

export const loadPerson = defineRowLoader<Person>(({ db }, ids) =>
  db.user.findMany({ where: { id: { in: ids } }, select: { id: true, name: true } }),
);
