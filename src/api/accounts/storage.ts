import type { GraphQLSchema } from 'graphql';
import { Ctx, Field, FieldResolver, Float, ObjectType, Resolver, Root } from 'type-graphql';
import { findPayers, type Target } from '../../accounts/storage/find-payers';
import { StorageMeter } from '../../accounts/storage/storage-meter';
import { LIMIT_SETTINGS } from '../../platform/limit-settings';
import { memoize } from '../../platform/memoize';
import { Refusal } from '../../platform/refusal';
import type { Services } from '../../platform/services';
import type { Context } from '../context';
import { User } from './account';

const MB = 2 ** 20;

const meterOf = memoize(({ db, config }: Services) => new StorageMeter(db, config.limits.storageMb * MB));

@ObjectType({ description: 'How much an account has stored, and may.' })
class Storage {
  @Field(() => Float, {
    description: 'An estimate for the tournaments that you own, deleted ones included until they are purged.',
  })
  usedBytes!: number;

  @Field(() => Float, { description: 'From here on, nothing more can be added to them.' })
  allowedBytes!: number;
}

@Resolver(() => User)
export class StorageResolver {
  @FieldResolver(() => Storage, { complexity: 1000, description: 'Your storage allowance, and its use.' })
  async storage(@Root() { id }: User, @Ctx() { services }: Context): Promise<Storage> {
    const meter = meterOf(services);
    return { usedBytes: await meter.usedBytes(id), allowedBytes: meter.allowedBytes };
  }
}

/** The mutations that work past the allowance: they free room, secure the account, or add no more than a row. */
const NEEDS_NO_ROOM =
  /^(delete|purge|remove|revoke|cancel|leave|restore|withdraw|publish)|^(signUp|logIn|logOut|changePassword|allowEmbedding|update(Account|Tournament|Bracket))$/;

/** Puts every other mutation behind the allowance, so that a new one is covered without a word. */
export function guardStorage(schema: GraphQLSchema): void {
  for (const field of Object.values(schema.getMutationType()!.getFields())) {
    if (NEEDS_NO_ROOM.test(field.name)) continue;
    const resolve = field.resolve!;
    field.resolve = async (root, args: { input?: Target }, context: Context, info) => {
      await assertRoom(context, args.input ?? {});
      return resolve(root, args, context, info);
    };
  }
}

async function assertRoom({ db, caller, services }: Context, target: Target): Promise<void> {
  for (const userId of await findPayers(db, caller, target)) {
    if (await meterOf(services).hasRoom(userId)) continue;
    const limit = services.config.limits.storageMb;
    const who = userId === caller.userId ? 'You have' : 'An owner of this tournament, or one to be, has';
    throw new Refusal(
      'LIMIT_EXCEEDED',
      `${who} used up the storage allowance of ${limit} MB. Delete brackets, or delete and purge tournaments, or ask the operator for more.`,
      { setting: LIMIT_SETTINGS.storageMb.variable, limit },
    );
  }
}
