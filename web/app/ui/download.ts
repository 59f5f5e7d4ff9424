/** Safari reads the address some time after the click. */
const REVOKE_AFTER_MS = 60_000;

/** Saves the data as a file on the visitor's machine. */
export function download(name: string, data: BlobPart): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([data], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}
