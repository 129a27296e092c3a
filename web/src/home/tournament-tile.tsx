import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { ListedTournamentFragment } from '../api/generated';
import { day } from '../lib/words';
import { ROLE_NAMES } from '../tournament/roles';
import { Button } from '../ui/button';
import { Badge } from '../ui/notice';
import { CopyTournament } from './copy-tournament';

export function TournamentTile({ tournament }: { tournament: ListedTournamentFragment }): ReactNode {
  const { id, name, myRole, updatedAt, publishedBracket } = tournament;
  const [isCopying, setCopying] = useState(false);
  return (
    <li className="card tile">
      <h2>
        <Link to={`/tournaments/${id}`}>
          <bdi>{name}</bdi>
        </Link>
      </h2>
      <Button look="quiet" icon="copy" label={`Copy ${name}`} onPress={() => setCopying(true)} />
      <div className="row">
        {publishedBracket ? <Badge tone="good">Published</Badge> : <Badge>Not published</Badge>}
        <small>
          {myRole && ROLE_NAMES[myRole]} · edited {day(updatedAt)}
        </small>
      </div>
      {isCopying && <CopyTournament source={tournament} onClose={() => setCopying(false)} />}
    </li>
  );
}
