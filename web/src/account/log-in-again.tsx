import type { ReactNode } from 'react';
import { endSession } from '../api/session';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { LogInForm } from './log-in-form';

export function LogInAgain({ email }: { email: string }): ReactNode {
  return (
    <Dialog title="Log in again">
      <p>Your log-in has ended. Whatever you were typing is still here.</p>
      <LogInForm email={email} />
      <Button look="quiet" onPress={endSession}>
        Use another account
      </Button>
    </Dialog>
  );
}
