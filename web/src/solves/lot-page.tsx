import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { ask, change } from '../api/client';
import {
  AnnounceLotDocument,
  LotDocument,
  LotTermsDocument,
  TournamentChangedDocument,
  type LotQuery,
  type LotWay,
} from '../api/generated';
import { useChanges } from '../api/use-changes';
import { useRead } from '../api/use-read';
import { saveFile } from '../lib/files';
import { dayAndTime, isolate } from '../lib/words';
import { useTournament } from '../tournament/use-tournament';
import { Button, LinkButton } from '../ui/button';
import { askFirst } from '../ui/confirm';
import { CopyField } from '../ui/copy-field';
import { FormDialog } from '../ui/dialog';
import { TextField } from '../ui/fields';
import { Form, Submit, type Values } from '../ui/form';
import { Card } from '../ui/layout';
import { Notice } from '../ui/notice';
import { Loaded, Missing } from '../ui/states';
import { useSolves } from './use-solves';

type Lot = NonNullable<LotQuery['lot']>;

const WAYS: Record<LotWay, string> = {
  EXACT: 'Every draw that keeps its terms had the same chance. That is proven.',
  CHAIN:
    'The rules were tight, so it was drawn by long shuffling. That is measured to be fair, but not proven.',
  ANCHORED_CHAIN: 'The rules were so tight that it was shuffled from one known draw, which it may favour.',
};

export function LotPage({ id }: { id: string }): ReactNode {
  const reading = useRead(LotDocument, { id });
  useChanges(TournamentChangedDocument, useTournament().id, reading);
  return (
    <Loaded reading={reading}>
      {({ lot }) =>
        lot ? (
          <div className="narrow stack roomy">
            {lot.drawnAt ? (
              <Drawn lot={lot} />
            ) : lot.announcedAt ? (
              <Announced lot={lot} />
            ) : (
              <Ready lot={lot} />
            )}
            <Terms lot={lot} />
          </div>
        ) : (
          <Missing what="lot" />
        )
      }
    </Loaded>
  );
}

function Ready({ lot }: { lot: Lot }): ReactNode {
  const { canOrganise, rivalries, goal } = useTournament();
  const { prepareLot, arrangeForLot, drawLot } = useSolves({ replace: true });
  const keepsWishes = useSearchParams()[0].has('wishes');
  const [isAnnouncing, setAnnouncing] = useState(false);
  const hasWishes = goal !== 'ALL' && rivalries.some(({ required }) => !required);
  return (
    <Card
      title="The lot is ready"
      about="The musts are certain, and the rules hold. Chance decides all else."
    >
      {lot.isStale && (
        <Notice
          tone="warning"
          actions={canOrganise && <Button onPress={() => prepareLot()}>Prepare it anew</Button>}
        >
          The players or rules have changed since it was prepared.
        </Notice>
      )}
      {hasWishes && keepsWishes && (
        <Notice tone="good">The wishes that fit are as certain as the musts.</Notice>
      )}
      {hasWishes && !keepsWishes && (
        <Notice actions={canOrganise && <Button onPress={arrangeForLot}>Keep the wishes that fit</Button>}>
          A lot leaves your wishes to chance, unless you make those that fit certain.
        </Notice>
      )}
      {!lot.missesLeast && (
        <Notice>There may be draws that keep more players apart than this lot will.</Notice>
      )}
      <p>
        Draw it now, or announce it first, so that anyone can check afterwards that you did not draw until you
        liked it.
      </p>
      {canOrganise && (
        <div className="row end">
          <Button disabled={lot.isStale} onPress={() => setAnnouncing(true)}>
            Announce it first…
          </Button>
          <Button look="primary" icon="dice" onPress={() => drawLot({ lotId: lot.id })}>
            Draw it now
          </Button>
        </div>
      )}
      {isAnnouncing && (
        <FormDialog
          title="Announce the lot"
          action="Announce"
          onSubmit={({ source }) => change(AnnounceLotDocument, { input: { lotId: lot.id, source } })}
          onClose={() => setAnnouncing(false)}
        >
          <p>
            Name something public that nobody knows yet. It will decide the draw. The announcement goes on the
            tournament’s public pages, and cannot be changed or taken back.
          </p>
          <TextField
            label="What will decide it"
            name="source"
            hint="Such as: The six main numbers of the national lottery of 6 March, in rising order."
            required
          />
        </FormDialog>
      )}
    </Card>
  );
}

function Announced({ lot }: { lot: Lot }): ReactNode {
  const { canOrganise } = useTournament();
  const { drawLot } = useSolves();
  const confirm = ({ text }: Values): void =>
    askFirst({
      title: `Draw with “${isolate(text)}”?`,
      effect: 'Check it once more. An announced lot is drawn only once.',
      action: 'Draw the lot',
      look: 'primary',
      onConfirm: () => drawLot({ lotId: lot.id, text }),
    });
  return (
    <Card title="The lot is announced" about={`On ${dayAndTime(lot.announcedAt!)}. Share its page now.`}>
      {lot.isStale && (
        <Notice tone="warning">
          The players or rules have changed since. The lot will be drawn as it was announced, and can then be
          mended.
        </Notice>
      )}
      <p>
        It is decided by: <bdi className="item-title">{lot.source}</bdi>
      </p>
      {lot.publicUrl && <CopyField label="Its public page" value={lot.publicUrl} />}
      {canOrganise && (
        <Form onSubmit={confirm}>
          <TextField label="What came up" name="text" hint="Write it just as you announced." required />
          <div className="row end">
            <Submit>Draw the lot…</Submit>
          </div>
        </Form>
      )}
    </Card>
  );
}

function Drawn({ lot }: { lot: Lot }): ReactNode {
  const { canOrganise } = useTournament();
  const { drawLot } = useSolves();
  const action = lot.bracket ? (
    <LinkButton to={`/draws/${lot.bracket.id}`} look="primary">
      See the draw
    </LinkButton>
  ) : (
    canOrganise &&
    !lot.isImported && <Button onPress={() => drawLot({ lotId: lot.id })}>Bring back its draw</Button>
  );
  return (
    <Card
      title={`Drawn by lot on ${dayAndTime(lot.drawnAt!)}`}
      about={lot.way && WAYS[lot.way]}
      actions={action}
    >
      {lot.isImported && (
        <Notice tone="warning">
          This record came with a copy or an archive. This server cannot vouch for when it was announced or
          drawn.
        </Notice>
      )}
      {lot.announcedAt ? (
        <p>
          It was announced on {dayAndTime(lot.announcedAt)}, to be decided by “<bdi>{lot.source}</bdi>”. That
          gave <b>{lot.text}</b>.
        </p>
      ) : (
        <p>It was not announced, so the server chose the random text that decided it.</p>
      )}
      {lot.publicUrl && <CopyField label="Its public page" value={lot.publicUrl} />}
      {lot.command && <CopyField label="To check it, run this beside its terms" value={lot.command} />}
    </Card>
  );
}

function Terms({ lot: { id, discloses, sha256, command } }: { lot: Lot }): ReactNode {
  async function download(): Promise<void> {
    const { lot } = await ask(LotTermsDocument, { id });
    const name = command?.match(/\S+\.json/)?.[0] ?? 'lot-terms.json';
    if (lot) saveFile(name, new Blob([lot.terms]));
  }
  return (
    <Card
      title="What its terms make public"
      about="The terms are all that the lot depends on. With them, anyone can draw it again."
      actions={
        <Button icon="download" onPress={download}>
          Download the terms
        </Button>
      }
    >
      <ul className="bullets">
        {discloses.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
      <small>SHA-256: {sha256}</small>
    </Card>
  );
}
