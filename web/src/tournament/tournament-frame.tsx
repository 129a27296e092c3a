import './tournament.css';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { Link, Redirect, Route, Switch, useLocation } from 'wouter';
import { HOME } from '../api/addresses';
import { isCutOff } from '../api/client';
import { TournamentChangedDocument, TournamentDocument, type SetupFragment } from '../api/generated';
import { useChanges } from '../api/use-changes';
import { useRead } from '../api/use-read';
import { DrawRoutes } from '../draws/draw-routes';
import { CurrentDraw } from '../draws/draws-page';
import { useStore } from '../lib/store';
import { count } from '../lib/words';
import { MatchesPage } from '../matches/matches-page';
import { PlayersPage } from '../players/players-page';
import { RulesPage } from '../rules/rules-page';
import { MembersPage } from '../sharing/members-page';
import { SharePage } from '../sharing/share-page';
import { useTitle } from '../ui/layout';
import { Badge, Notice } from '../ui/notice';
import { Loaded, Missing } from '../ui/states';
import { TournamentMenu } from './tournament-menu';
import { TournamentContext, tournamentOf } from './use-tournament';

/** A tab is current for every address that starts with its own. */
const TABS = [
  ['/players', 'Players'],
  ['/rules', 'Rules'],
  ['/draw', 'Draw'],
  ['/share', 'Share'],
  ['/matches', 'Matches'],
  ['/members', 'Members'],
] as const;

export function TournamentFrame({ id }: { id: string }): ReactNode {
  const reading = useRead(TournamentDocument, { id });
  useChanges(TournamentChangedDocument, id, reading);
  return (
    <Loaded reading={reading}>
      {({ tournament }) =>
        tournament ? <Frame setup={tournament} /> : <Missing what="tournament" back={HOME} />
      }
    </Loaded>
  );
}

function Frame({ setup }: { setup: SetupFragment }): ReactNode {
  const tournament = useMemo(() => tournamentOf(setup), [setup]);
  const { name, players, myRole, publishedBracket } = tournament;
  const [path] = useLocation();
  const isScorer = myRole === 'REPORTER';
  const current = TABS.find(([to]) => path.startsWith(to));
  const tabs = useRef<HTMLElement>(null);
  useTitle(current ? `${current[1]} · ${name}` : name);
  useEffect(() => {
    tabs.current?.querySelector('[aria-current=page]')?.scrollIntoView({ block: 'nearest' });
    scrollTo(0, 0);
  }, [path]);

  return (
    <TournamentContext.Provider value={tournament}>
      <div className="masthead">
        <div className="masthead-title">
          <div>
            <h1>
              <bdi>{name}</bdi>
            </h1>
            <p className="row quiet-text">
              {count(players.length, 'player')}
              {publishedBracket && <Badge tone="good">Published</Badge>}
            </p>
          </div>
          <TournamentMenu />
        </div>
        {!isScorer && (
          <nav ref={tabs} className="tabs" aria-label="Tournament">
            {TABS.map((tab) => (
              <Link key={tab[0]} to={tab[0]} aria-current={tab === current ? 'page' : undefined}>
                {tab[1]}
              </Link>
            ))}
          </nav>
        )}
      </div>
      <div className="page stack roomy">
        {useStore(isCutOff) && (
          <Notice tone="warning">
            The connection is lost, so this may be out of date. It catches up by itself.
          </Notice>
        )}
        <Switch>
          <Route path="/matches" component={MatchesPage} />
          {isScorer && <Route>{() => <Redirect to="/matches" replace />}</Route>}
          <Route path="/">{() => <Redirect to={publishedBracket ? '/matches' : '/players'} replace />}</Route>
          <Route path="/players" component={PlayersPage} />
          <Route path="/rules" component={RulesPage} />
          <Route path="/draw" component={CurrentDraw} />
          <Route path="/draws/*?" component={DrawRoutes} />
          <Route path="/share" component={SharePage} />
          <Route path="/members" component={MembersPage} />
          <Route>
            <Missing what="page" />
          </Route>
        </Switch>
      </div>
    </TournamentContext.Provider>
  );
}
