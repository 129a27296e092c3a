import { ApartRuleResolver } from './apart-rule-resolver';
import { ArchiveResolver } from './archive-resolver';
import { DeletionResolver } from './deletion-resolver';
import { ImportResolver } from './import-resolver';
import { PlaceRuleResolver } from './place-rules';
import { PlayerResolver } from './player-resolver';
import { RivalryResolver } from './rivalry-resolver';
import { TournamentFields } from './tournament-fields';
import { TournamentResolver } from './tournament-resolver';
import { TournamentSubscription } from './tournament-subscription';
import { UpsetResolver } from './upset-resolver';

export const tournamentResolvers = [
  TournamentResolver,
  TournamentSubscription,
  TournamentFields,
  PlayerResolver,
  UpsetResolver,
  RivalryResolver,
  ApartRuleResolver,
  PlaceRuleResolver,
  ImportResolver,
  ArchiveResolver,
  DeletionResolver,
] as const;
