import './sharing.css';
import type { ReactNode } from 'react';
import { renderSVG } from 'uqr';
import { change } from '../api/client';
import { PublicationDocument, UnpublishDocument, type PublishedFragment } from '../api/generated';
import { useRead } from '../api/use-read';
import { saveFile } from '../lib/files';
import { dayAndTime } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { Button, LinkButton } from '../ui/button';
import { askFirst } from '../ui/confirm';
import { CopyField } from '../ui/copy-field';
import { Card } from '../ui/layout';
import { Notice } from '../ui/notice';
import { QR_OPTIONS, QrCode } from '../ui/qr-code';
import { Empty, Loaded } from '../ui/states';
import { Downloads } from './downloads';
import { Embedding } from './embedding';
import { Invite } from './invite';

const OWN_MACHINE = /^(localhost|0\.0\.0\.0|127(\.\d+){3}|\[::1\])$/;

export function SharePage(): ReactNode {
  const { publishedBracket } = useTournament();
  return publishedBracket ? <Publication key={publishedBracket.id} /> : <Unpublished />;
}

function Unpublished(): ReactNode {
  const { canOrganise } = useTournament();
  return (
    <Empty
      icon="screen"
      title="Nothing is published yet"
      actions={
        <LinkButton to="/draw" look={canOrganise ? 'primary' : 'plain'}>
          Go to the draw
        </LinkButton>
      }
    >
      A published draw has a link, a QR code and a view for the venue’s screen. All follow the results live.
    </Empty>
  );
}

function Publication(): ReactNode {
  const { id, canOrganise, isOwner } = useTournament();
  return (
    <Loaded reading={useRead(PublicationDocument, { id })}>
      {({ tournament }) => {
        const draw = tournament?.publishedBracket;
        if (!draw) return <Unpublished />;
        return (
          <div className="narrow stack roomy">
            <PublicLink url={draw.publicUrl!} />
            {isOwner && <Invite />}
            <Card title="Downloads">
              <Downloads bracketId={draw.id} />
            </Card>
            <Embedding draw={draw} />
            {canOrganise && <TakeDown draw={draw} />}
          </div>
        );
      }}
    </Loaded>
  );
}

function PublicLink({ url }: { url: string }): ReactNode {
  const { name } = useTournament();
  const saveCode = (): void => saveFile(`${name} QR code.svg`, new Blob([renderSVG(url, QR_OPTIONS)]));
  return (
    <Card title="Your draw is published" about="Anyone with the link can follow it live, with no account.">
      <div className="link-and-code">
        <div className="stack">
          <CopyField label="Public link" value={url} />
          <div className="row">
            <LinkButton to={url} look="primary" icon="open">
              Open the page
            </LinkButton>
            <LinkButton to={`${url}?venue`} icon="screen">
              Venue screen
            </LinkButton>
            <LinkButton to={`${url}?print`} icon="print">
              Print
            </LinkButton>
            <Button icon="download" onPress={saveCode}>
              QR code
            </Button>
          </div>
        </div>
        <QrCode text={url} label="The public link as a QR code" />
      </div>
      {OWN_MACHINE.test(new URL(url).hostname) && (
        <Notice>
          This link opens on this computer only. For the phones on your network, start Marquee with{' '}
          <code>npm start -- --host 0.0.0.0</code>, and open the app at this computer’s network address.
        </Notice>
      )}
    </Card>
  );
}

function TakeDown({ draw }: { draw: PublishedFragment }): ReactNode {
  const ask = (): void =>
    askFirst({
      title: 'Take the public page down?',
      effect:
        'Its link and QR code stop working for good. The draw and its results are kept, and can be published at a new link.',
      action: 'Take it down',
      onConfirm: () => change(UnpublishDocument, { id: draw.id }),
    });
  return (
    <Card
      title="Take it down"
      about={`It has been public since ${dayAndTime(draw.publishedAt!)}.`}
      actions={<Button onPress={ask}>Take the page down…</Button>}
    />
  );
}
