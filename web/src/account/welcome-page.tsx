import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { Icon, type IconName } from '../ui/icon';
import { useTitle } from '../ui/layout';
import { invitationCode } from './invitation-link';
import { LogInForm } from './log-in-form';
import { Logo } from './logo';
import { SignUpForm } from './sign-up-form';

const PROMISES: [IconName, string][] = [
  ['people', 'Paste your entry list, straight from a spreadsheet.'],
  ['star', 'Name the derbies, keep clubs apart, and get a draw that does both.'],
  ['screen', 'Share one link, and enter results from any phone.'],
];

/** Stands in for any address while nobody is logged in, so that a deep link opens afterwards. */
export function WelcomePage(): ReactNode {
  const [path] = useLocation();
  const code = path === '/join' ? invitationCode() : undefined;
  const [isNew, setNew] = useState(path === '/' || path === '/join');
  const title = !isNew ? 'Log in' : code ? 'Sign up to join the tournament' : 'Create your account';
  useTitle(title);

  return (
    <main className="welcome">
      <div className="pitch">
        <Logo />
        <h1>Brackets in which the big matches get played.</h1>
        <ul className="stack">
          {PROMISES.map(([icon, words]) => (
            <li key={icon}>
              <Icon name={icon} />
              {words}
            </li>
          ))}
        </ul>
      </div>
      <div className="entrance stack roomy">
        <h2>{title}</h2>
        {isNew ? <SignUpForm invitationCode={code} /> : <LogInForm />}
        <p className="quiet-text">
          {isNew ? 'Been here before? ' : 'New here? '}
          <button className="link" onClick={() => setNew(!isNew)}>
            {isNew ? 'Log in instead' : 'Create an account'}
          </button>
        </p>
      </div>
    </main>
  );
}
