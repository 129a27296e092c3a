import { useRef, type ReactNode } from 'react';
import { Button } from './button';

export function FileButton({
  onFile,
  children,
}: {
  onFile: (file: File) => void;
  children: ReactNode;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon="upload" onPress={() => input.current?.click()}>
        {children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) onFile(target.files[0]);
          // The same file may be chosen again once it has been mended.
          target.value = '';
        }}
      />
    </>
  );
}
