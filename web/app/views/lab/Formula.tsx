import type { ReactElement } from 'react';

/** Plain text in which `^{...}` is an exponent. */
export function Formula({ text }: { text: string }): ReactElement {
  const pieces = text.split(/\^\{([^}]*)\}/);
  return <>{pieces.map((piece, index) => (index % 2 ? <sup key={index}>{piece}</sup> : piece))}</>;
}
