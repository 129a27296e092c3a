import { useState, type ReactNode } from 'react';
import { useTournament } from '../tournament/use-tournament';
import { Button } from '../ui/button';
import { askFirst } from '../ui/confirm';
import { SelectField } from '../ui/fields';
import { Item } from '../ui/layout';
import { Badge } from '../ui/notice';
import { usePages } from '../ui/pager';

interface RuleListProps<Rule> {
  rules: readonly Rule[];
  describe: (rule: Rule) => { title: string; detail: string; isMust: boolean };
  editor: (rule: Rule, onClose: () => void) => ReactNode;
  remove: (rule: Rule) => Promise<unknown>;
}

/** Rules of one kind, each of which can be changed or removed. */
export function RuleList<Rule extends { id: string }>({
  rules,
  describe,
  editor,
  remove,
}: RuleListProps<Rule>): ReactNode {
  const { canOrganise } = useTournament();
  const { shown, pager } = usePages(rules, 20);
  const [edited, setEdited] = useState<Rule>();

  function row(rule: Rule): ReactNode {
    const { title, detail, isMust } = describe(rule);
    const ask = (): void =>
      askFirst({
        title: 'Remove this?',
        effect: `${title}. ${detail}.`,
        action: 'Remove',
        onConfirm: () => remove(rule),
      });
    const badge = <Badge tone={isMust ? 'warning' : 'info'}>{isMust ? 'Must' : 'Wish'}</Badge>;
    return (
      <Item
        key={rule.id}
        title={title}
        detail={
          <>
            {badge} {detail}
          </>
        }
      >
        {canOrganise && (
          <Button look="quiet" icon="edit" label={`Change ${title}`} onPress={() => setEdited(rule)} />
        )}
        {canOrganise && <Button look="quiet" icon="trash" label={`Remove ${title}`} onPress={ask} />}
      </Item>
    );
  }

  return (
    <>
      <ul className="items">{shown.map(row)}</ul>
      {pager}
      {edited && editor(edited, () => setEdited(undefined))}
    </>
  );
}

/** Its value in the form is `required`, which is empty for a wish. */
export function MustField({ isMust }: { isMust: boolean }): ReactNode {
  return (
    <SelectField
      label="Must or wish"
      name="required"
      options={[
        ['', 'A wish'],
        ['must', 'A must'],
      ]}
      defaultValue={isMust ? 'must' : ''}
    />
  );
}
