import { Intake } from '../files/Intake.js';
import { MAIN_VIEW, usePage } from '../state/store.js';
import { Embed } from './Embed.js';
import { ExtraView } from './ExtraView.js';
import { Header } from './Header.js';
import { MainView } from './MainView.js';
import { Notices } from './Notices.js';
import './page.css';

export function App() {
  const view = usePage((page) => page.view);
  const embed = usePage((page) => page.embed);
  if (embed) return <Embed />;
  return (
    <div className="page">
      <Header />
      <main>
        {view === MAIN_VIEW ? <MainView /> : <ExtraView id={view} />}
        <Intake />
        <Notices />
      </main>
      <footer className="page-foot muted small">
        <p>Exact deadline scheduling, on your own device. Your jobs are never uploaded.</p>
        <a href="./licences.html">Licences</a>
      </footer>
    </div>
  );
}
