import './account.css';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { SERVICE_URL } from '../api/addresses';
import { send } from '../api/client';
import { LogOutDocument, MeDocument } from '../api/generated';
import { endSession } from '../api/session';
import { useRead } from '../api/use-read';
import { Menu, MenuItem } from '../ui/menu';
import { Logo } from './logo';

export function TopBar(): ReactNode {
  const [, navigate] = useLocation();
  const me = useRead(MeDocument, {}).data?.me;

  async function logOut(): Promise<void> {
    // This browser forgets the token even if the server cannot be told.
    await Promise.allSettled([send(LogOutDocument, {})]);
    endSession();
    navigate('/');
  }

  return (
    <header className="top-bar">
      <a className="skip" href="#main">
        Skip to the content
      </a>
      <Link to="/" aria-label="Marquee: your tournaments">
        <Logo />
      </Link>
      <Menu label="Account" face={<bdi className="user-name">{me?.name ?? 'Account'}</bdi>}>
        <MenuItem onPress={() => navigate('/')}>Your tournaments</MenuItem>
        <MenuItem onPress={() => navigate('/deleted')}>Deleted tournaments</MenuItem>
        <MenuItem onPress={() => navigate('/account')}>Account and API tokens</MenuItem>
        <MenuItem onPress={() => open(SERVICE_URL)}>API explorer</MenuItem>
        <MenuItem onPress={logOut}>Log out</MenuItem>
      </Menu>
    </header>
  );
}
