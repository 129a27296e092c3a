import { Combobox, ComboboxItem, ComboboxPopover, ComboboxProvider } from '@ariakit/react';
import { useEffect, useId, useState, type ReactNode } from 'react';
import { Failure } from '../api/failure';
import { isFound, isolate } from '../lib/words';
import { Field, type Labelled } from './fields';

export interface Named {
  readonly name: string;
}

const MOST_SHOWN = 8;

interface NamePickerProps<Item> extends Labelled {
  items: readonly Item[];
  defaultValue?: string;
  placeholder?: string;
  /** Makes it a search, which empties itself after each pick. Otherwise it is a field: read it with `pickNamed`. */
  onPick?: (item: Item) => void;
}

/** A name to type, with those that fit it to choose from. */
export function NamePicker<Item extends Named>({
  items,
  defaultValue = '',
  placeholder,
  onPick,
  ...labelled
}: NamePickerProps<Item>): ReactNode {
  const [text, setText] = useState(defaultValue);
  const [input, setInput] = useState<HTMLInputElement | null>(null);
  const listId = useId();
  useEffect(() => {
    const reset = (): void => setText('');
    input?.form?.addEventListener('reset', reset);
    return () => input?.form?.removeEventListener('reset', reset);
  }, [input]);

  const offered = text ? closestFirst(items, text).slice(0, MOST_SHOWN) : items.slice(0, MOST_SHOWN);
  function pick(item: Item): void {
    setText(onPick ? '' : item.name);
    onPick?.(item);
  }

  return (
    <ComboboxProvider value={text} setValue={setText}>
      <Field
        {...labelled}
        control={(props) => (
          <Combobox
            {...props}
            ref={setInput}
            placeholder={placeholder}
            dir="auto"
            autoSelect
            autoComplete="list"
          />
        )}
      />
      <ComboboxPopover
        id={listId}
        className="popover"
        aria-label={labelled.label}
        gutter={4}
        sameWidth
        fixed
        unmountOnHide
      >
        {offered.map((item, index) => (
          <ComboboxItem key={index} className="option" focusOnHover hideOnClick onClick={() => pick(item)}>
            <bdi>{item.name}</bdi>
          </ComboboxItem>
        ))}
        {offered.length === 0 && (
          <ComboboxItem className="option" disabled>
            Nobody has that name
          </ComboboxItem>
        )}
      </ComboboxPopover>
    </ComboboxProvider>
  );
}

const closestFirst = <Item extends Named>(items: readonly Item[], text: string): Item[] =>
  items.filter(({ name }) => isFound(name, text)).sort((a, b) => a.name.length - b.name.length);

/** The one whom a typed name means: whoever has just that name, or else the only one whose name holds it. */
export function pickNamed<Item extends Named>(items: readonly Item[], text: string, field: string): Item {
  if (text.trim() === '') throw Failure.at(field, 'Type a name.');
  const found = closestFirst(items, text);
  const exact = found.find(({ name }) => name.trim().toLowerCase() === text.trim().toLowerCase());
  if (exact || found.length === 1) return exact ?? found[0];
  const who = found.length === 0 ? 'Nobody here is called' : 'Several names hold';
  throw Failure.at(field, `${who} “${isolate(text)}”. Pick one from the list.`);
}
