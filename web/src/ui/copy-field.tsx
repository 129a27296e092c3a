import { useRef, useState, type ReactNode } from 'react';
import { Button } from './button';
import { Field } from './fields';

export function CopyField({
  label,
  value,
  hint,
}: {
  label: string;
  value: string;
  hint?: string;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    input.current?.select();
    // A club's own network is often plain HTTP, where browsers offer only the old way.
    if (isSecureContext) await navigator.clipboard.writeText(value);
    else document.execCommand('copy');
    setCopied(value);
  }

  return (
    <Field
      {...{ label, hint }}
      control={(props) => (
        <div className="row unbroken">
          <input {...props} ref={input} readOnly value={value} onFocus={({ target }) => target.select()} />
          <Button icon={copied === value ? 'check' : 'copy'} onPress={copy}>
            {copied === value ? 'Copied' : 'Copy'}
          </Button>
        </div>
      )}
    />
  );
}
