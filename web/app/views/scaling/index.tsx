import { useCallback, useEffect, useEffectEvent, type ReactElement } from 'react';
import { generateInstance, type AlgorithmInfo } from 'tardy-lab';
import { getSolver } from '../../solver/index.js';
import { Notice } from '../../ui/index.js';
import { fieldsOf, oneOf } from '../link-state.js';
import { RunButton } from '../lab/RunButton.js';
import { useLoaded } from '../lab/use-loaded.js';
import { useStoppable } from '../lab/use-stoppable.js';
import { withOwnSolver } from '../lab/with-solver.js';
import type { ViewProps } from '../view.js';
import { readExperiment, type Experiment } from './experiment.js';
import { ExperimentForm } from './ExperimentForm.js';
import { Findings, type Sweep } from './Findings.js';
import { MEASURES, type Measure } from './plot.js';
import { PRESETS } from './presets.js';
import { runSweep } from './run-sweep.js';
import './scaling.css';

const SAMPLE_JOBS = 12;

/** Asks about a small member of the family, with those settings that can change its class. */
async function algorithmsFor({ family, settings, swept }: Experiment): Promise<AlgorithmInfo[]> {
  const one = (name: keyof typeof settings) =>
    settings[name] === 1 && name !== swept ? 1 : undefined;
  const sample = generateInstance({
    family,
    jobs: SAMPLE_JOBS,
    machines: (settings.machines ?? 0) > 1 ? 2 : one('machines'),
    distinctTimes: one('distinctTimes'),
    distinctWeights: one('distinctWeights'),
  });
  const catalogue = await (await getSolver()).algorithms(sample);
  return catalogue.filter(({ applicable }) => applicable);
}

export default function Scaling({ state, onState }: ViewProps): ReactElement {
  const experiment = readExperiment(state) ?? PRESETS[0].experiment;
  const measure = oneOf(fieldsOf(state).measure, Object.keys(MEASURES) as Measure[], 'ms');
  const described = JSON.stringify(experiment);
  const offered = useLoaded(
    useCallback(() => algorithmsFor(JSON.parse(described) as Experiment), [described]),
  );
  const sweep = useStoppable<Sweep>();

  const start = (planned: Experiment): void =>
    sweep.start({ experiment: planned, curves: [], share: 0 }, async (signal, report) => {
      const applicable = await algorithmsFor(planned);
      const chosen = planned.algorithms.flatMap((id) => applicable.filter((one) => one.id === id));
      if (chosen.length === 0) throw new Error('Tick at least one algorithm to measure.');
      await withOwnSolver((solver) =>
        runSweep(solver, planned, chosen, {
          signal,
          report: (curves, share) => report((shown) => ({ ...shown, curves, share })),
        }),
      );
    });
  const onOpen = useEffectEvent(() => start(experiment));
  useEffect(() => onOpen(), []);
  const error = sweep.error ?? offered.error;

  return (
    <div className="stack">
      <section className="card row">
        <div className="scaling-title">
          <h2>Scaling</h2>
          <p className="muted">
            Measure on this device how each algorithm’s cost grows, on generated instances.
          </p>
        </div>
        <div className="row" role="group" aria-label="Ready-made experiments">
          {PRESETS.map((preset) => (
            <button
              key={preset.name}
              type="button"
              aria-pressed={JSON.stringify(preset.experiment) === described}
              onClick={() => {
                onState({ ...preset.experiment, measure });
                start(preset.experiment);
              }}
            >
              {preset.name}
            </button>
          ))}
        </div>
      </section>
      <div className="scaling-columns">
        <section className="card stack" aria-label="Findings" aria-busy={sweep.running}>
          {sweep.shown && (
            <Findings
              sweep={sweep.shown}
              running={sweep.running}
              outdated={JSON.stringify(sweep.shown.experiment) !== described}
              measure={measure}
              onMeasure={(name) => onState({ ...experiment, measure: name })}
            />
          )}
        </section>
        <section className="card stack" aria-label="Experiment">
          <div className="row">
            <h3>Experiment</h3>
            <span className="push" />
            <RunButton
              label="Run"
              running={sweep.running}
              disabled={false}
              onRun={() => start(experiment)}
              onStop={sweep.stop}
            />
          </div>
          {error && <Notice tone="error">{error}</Notice>}
          <ExperimentForm
            experiment={experiment}
            algorithms={offered.latest ?? []}
            onChange={(change) => onState({ ...experiment, ...change, measure })}
          />
        </section>
      </div>
    </div>
  );
}
