import { Dialog as Modal, DialogDismiss, DialogHeading } from '@ariakit/react';
import type { ReactNode } from 'react';
import { Button, type Look } from './button';
import { Form, Submit, type Values } from './form';
import { Icon } from './icon';

export interface Closable {
  onClose: () => void;
}

interface DialogProps extends Partial<Closable> {
  title: ReactNode;
  isWide?: boolean;
  children: ReactNode;
}

/** Open for as long as it is rendered. A click beside it does not close it, since that would lose what was typed. */
export function Dialog({ title, isWide, onClose, children }: DialogProps): ReactNode {
  return (
    <Modal
      open
      onClose={(event) => {
        event.preventDefault();
        onClose?.();
      }}
      className={`dialog ${isWide ? 'wide' : ''}`}
      backdrop={<div className="backdrop" />}
      hideOnInteractOutside={false}
      preventBodyScroll={false}
    >
      <DialogHeading render={<h2 />}>{title}</DialogHeading>
      {children}
      {onClose && (
        <DialogDismiss className="button quiet square dismiss" aria-label="Close">
          <Icon name="close" />
        </DialogDismiss>
      )}
    </Modal>
  );
}

interface FormDialogProps extends Closable, Omit<DialogProps, 'onClose'> {
  action: string;
  look?: Look;
  onSubmit: (values: Values) => unknown;
}

/** A dialog that closes when its form has done its work. */
export function FormDialog({ action, look, onSubmit, children, ...dialog }: FormDialogProps): ReactNode {
  async function submit(values: Values): Promise<void> {
    await onSubmit(values);
    dialog.onClose();
  }
  return (
    <Dialog {...dialog}>
      <Form onSubmit={submit}>
        {children}
        <div className="row end">
          <Button onPress={dialog.onClose}>Cancel</Button>
          <Submit look={look}>{action}</Submit>
        </div>
      </Form>
    </Dialog>
  );
}
