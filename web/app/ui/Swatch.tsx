import { jobColour } from 'tardy-lab';

/** The job's colour, to set beside its name. */
export function Swatch({ job }: { job: number }) {
  return <span className="swatch" style={{ background: jobColour(job) }} />;
}
