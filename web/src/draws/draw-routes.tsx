import type { ReactNode } from 'react';
import { Route, Switch } from 'wouter';
import { LotPage } from '../solves/lot-page';
import { SolvePage } from '../solves/solve-page';
import { Missing } from '../ui/states';
import { AdoptionPage } from './adoption-page';
import { ByHandPage } from './by-hand-page';
import { ComparePage } from './compare-page';
import { DrawPage } from './draw-page';
import { DrawsPage } from './draws-page';

export function DrawRoutes(): ReactNode {
  return (
    <Switch>
      <Route path="/draws" component={DrawsPage} />
      <Route path="/draws/compare" component={ComparePage} />
      <Route path="/draws/by-hand" component={ByHandPage} />
      <Route path="/draws/making/:job">{({ job }) => <SolvePage key={job} id={job} />}</Route>
      <Route path="/draws/lots/:lot">{({ lot }) => <LotPage key={lot} id={lot} />}</Route>
      <Route path="/draws/:draw">{({ draw }) => <DrawPage id={draw} />}</Route>
      <Route path="/draws/:draw/into/:target">
        {({ draw, target }) => <AdoptionPage id={draw} targetId={target} />}
      </Route>
      <Route>
        <Missing what="page" />
      </Route>
    </Switch>
  );
}
