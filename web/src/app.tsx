import { useEffect, useRef, type ReactNode } from 'react';
import { Route, Switch, useLocation } from 'wouter';
import { AccountPage } from './account/account-page';
import { JoinPage } from './account/join-page';
import { LogInAgain } from './account/log-in-again';
import { TopBar } from './account/top-bar';
import { WelcomePage } from './account/welcome-page';
import { session } from './api/session';
import { DeletedPage } from './home/deleted-page';
import { HomePage } from './home/home-page';
import { useStore } from './lib/store';
import { TournamentFrame } from './tournament/tournament-frame';
import { Confirmations } from './ui/confirm';
import { CrashGuard } from './ui/crash-guard';
import { Missing } from './ui/states';
import { Toasts } from './ui/toast';

export function App(): ReactNode {
  const current = useStore(session);
  return (
    <CrashGuard>
      {current ? <Workspace key={current.userId} /> : <WelcomePage />}
      {current?.hasExpired && <LogInAgain email={current.email} />}
      <Confirmations />
      <Toasts />
    </CrashGuard>
  );
}

function Workspace(): ReactNode {
  const [path] = useLocation();
  const main = useRef<HTMLElement>(null);
  // What led here may have gone with its screen, and the keyboard would start again from the top.
  useEffect(() => {
    if (document.activeElement === document.body) main.current?.focus({ preventScroll: true });
  }, [path]);
  return (
    <>
      <TopBar />
      <main ref={main} id="main" tabIndex={-1}>
        <Switch>
          <Route path="/" component={HomePage} />
          <Route path="/deleted" component={DeletedPage} />
          <Route path="/account" component={AccountPage} />
          <Route path="/join" component={JoinPage} />
          <Route path="/tournaments/:id" nest>
            {({ id }) => <TournamentFrame key={id} id={id} />}
          </Route>
          <Route>
            <Missing what="page" />
          </Route>
        </Switch>
      </main>
    </>
  );
}
