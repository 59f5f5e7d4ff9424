/** What a column's header says: its role, and its unit of time. */
import { timeUnitNamed, type TimeUnit } from '../../units/duration-text.js';
import type { ColumnRole } from '../types.js';
import type { Cell } from './table.js';

export interface Meaning {
  role: Exclude<ColumnRole, '_'>;
  /** Of two columns with one role, the lower rank wins. From `LOOSE` on, the match is a guess. */
  rank: number;
}

export const LOOSE = 2;

// Names are in lower case, without accents, spaces and the words in FILLER, and singular.
const NAMES: [Meaning['role'], number, string][] = [
  [
    'p',
    0,
    `p pj pi pt ptime proc proctime processing processingtime processtime processingduration
     duration dur runtime runningtime executiontime exectime bursttime burst bt servicetime worktime
     productiontime machiningtime estimatedduration estimatedtime timerequired timeneeded
     dauer bearbeitungszeit bearbeitungsdauer prozesszeit laufzeit fertigungszeit
     duree tempstraitement dureetraitement tempsexecution dureeexecution tempsoperatoire
     duracion tiempoproceso tiempoprocesamiento tiempoprocesado tiempoejecucion tp
     durata tempolavorazione tempoelaborazione tempoprocessamento tempoesecuzione tempoprocesso
     duracao tempoexecucao duur bewerkingstijd verwerkingstijd
     czastrwania czaswykonania czaswykonywania czasprzetwarzania varaktighet varighed varighet kesto
     dobatrvani trvani длительность продолжительность времяобработки`,
  ],
  [
    'p',
    LOOSE,
    `time length len size effort work workload estimate t zeit aufwand temps tiempo tempo tijd czas
     время`,
  ],
  [
    'd',
    0,
    `d dj di dd ddate due duedate duetime dueby dueat dueon duedt deadline dl deadlinedate
     datedue deliverydate promisedate promiseddate latestfinish latestend
     fallig faellig falligkeit faelligkeit falligkeitsdatum faelligkeitsdatum falligkeitstermin
     frist termin liefertermin lieferdatum endtermin abgabetermin
     echeance dateecheance datelimite datelivraison datedue delai
     fechaentrega fechalimite fechavencimiento vencimiento plazo plazoentrega entrega
     scadenza datascadenza dataconsegna consegna prazo prazoentrega dataentrega datalimite vencimento
     vervaldatum leverdatum termijn terminwykonania terminzakonczenia terminrealizacji
     forfallodatum срок дедлаин`,
  ],
  ['d', LOOSE, 'delivery deliverytime targetdate needby requiredby shipdate limit'],
  [
    'w',
    0,
    `w wj wi wgt weight weighting penalty latefee latepenalty penaltyweight tardinessweight
     tardinesspenalty gewicht gewichtung strafe strafkosten poids penalite ponderation
     peso penalizacion ponderacion penalita penale penalidade boete waga kara vikt vaha вес штраф`,
  ],
  [
    'w',
    LOOSE,
    `wt profit value revenue cost importance priority prio wert gewinn kosten prioritat prioritaet
     valeur cout priorite valor beneficio costo coste prioridad valore priorita prioridade
     waarde prioriteit priorytet приоритет`,
  ],
  [
    'r',
    0,
    `r rj ri rd rdate rtime release released releasedate releasetime ready readytime readydate
     arrival arrivaltime arrivaldate available availablefrom availability earlieststart notbefore
     freigabe freigabedatum freigabetermin freigabezeit ankunft ankunftszeit bereitstellung
     fruhesterstart disponibilite datedisponibilite arrivee datearrivee
     liberacion fechaliberacion llegada fechallegada tiempollegada disponibilidad
     rilascio datarilascio arrivo liberacao dataliberacao chegada vrijgave vrijgavedatum
     gotowosc czasgotowosci momentgotowosci готовность`,
  ],
  // In tables of processes, WT and RT are often the waiting and the response time.
  ['r', LOOSE, 'rt at'],
  ['count', 0, 'count copies multiplicity kopien exemplaires copias copie'],
  ['count', LOOSE, 'repeat anzahl aantal'],
  ['name', 0, 'name nom naam nome nazwa namn navn bezeichnung название имя'],
  [
    'name',
    1,
    `job task order workorder workorderno workordernumber salesorder productionorder
     activity fertigungsauftrag auftrag aufgabe vorgang tache commande travail nombre trabajo tarea
     pedido orden lavoro attivita ordine tarefa trabalho taak opdracht zadanie zlecenie задача заказ
     работа`,
  ],
  [
    'name',
    LOOSE,
    `id no nr num number numero nummer auftragsnummer auftragsnr index j i label title item product
     description process project wo po pid sku part partno partnumber`,
  ],
];

const MEANINGS = new Map(
  NAMES.flatMap(([role, rank, names]) =>
    names.split(/\s+/).map((name): [string, Meaning] => [name, { role, rank }]),
  ),
);

const FILLER =
  /^(jobs?|tasks?|orders?|est|estimated|planned|of|the|in|en|am|de|di|da|do|del|du|la|d|[ij])$/;

/** "Weight (kg)" is what an order weighs, and not what its lateness costs. */
const MASS_UNIT = /^(in )?(k?g|kgs|t|tons?|tonnes?|lbs?|oz)$/i;
const OTHER_TIME_UNIT =
  /^(in )?([mμµun]s|milliseconds?|months?|monate?n?|years?|jahren?|shifts?)$/i;

export function meaningOf(header: Cell | undefined): Meaning | null {
  if (typeof header !== 'string' || header.length > 80) return null;
  if (header.trim() === '#') return { role: 'name', rank: LOOSE };
  const [outside, inside] = splitBrackets(header);
  const words = wordsOf(outside);
  const unit = timeUnitNamed(words.at(-1));
  const isOnlyUnit = unit && words.slice(0, -1).every((word) => FILLER.test(word));
  if (isOnlyUnit && Number(words.at(-1)?.length) > 2 && outside.length > 3)
    return { role: 'p', rank: LOOSE };
  if (MASS_UNIT.test(inside) && lookUp(words)?.role === 'w') return null;
  const bracketed = inside && !timeUnitNamed(inside) ? lookUp(wordsOf(inside)) : null;
  return lookUp(words) ?? (unit && lookUp(words.slice(0, -1))) ?? bracketed;
}

/** The unit in `duration (h)`, `p_min`, `Dauer in Stunden` or `hours`. */
export function unitOf(header: string): TimeUnit | null {
  if (header.length > 80) return null;
  const [outside, inside] = splitBrackets(header);
  // In "due date (d)" the letter may as well be the symbol.
  const isSymbol = /^d$/i.test(inside) && meaningOf(outside)?.role === 'd';
  const bracketed = isSymbol ? null : timeUnitNamed(inside.replace(/^(in|en) /i, ''));
  const words = wordsOf(outside);
  const last = words.at(-1);
  return bracketed ?? (last === 'd' || MEANINGS.has(words.join('')) ? null : timeUnitNamed(last));
}

/** A unit of time in brackets that cannot be converted, such as months. Empty if there is none. */
export function otherUnitOf(header: string): string {
  const [, inside] = splitBrackets(header.slice(0, 80));
  return OTHER_TIME_UNIT.test(inside) ? inside.toLowerCase() : '';
}

/** How many different roles these labels name. */
export function roleCount(labels: readonly Cell[]): number {
  const roles = labels.slice(0, 200).map((label) => meaningOf(label)?.role);
  return new Set(roles.filter(Boolean)).size;
}

/** Rejoins headers such as "due date" and "p (h)" in a line that was split at every space. */
export function joinWords(words: readonly Cell[]): Cell[] {
  const labels: Cell[] = [];
  for (let at = 0; at < words.length;) {
    const fits = (length: number): boolean =>
      at + length <= words.length &&
      MEANINGS.has(
        wordsOf(words.slice(at, at + length).join(' '))
          .join('')
          .replace(/s$/, ''),
      ) &&
      words.slice(at, at + length).every((word) => String(word).length > 1);
    const isJobId = /^(job|task|order) (id|no\.?|name|number)$/i.test(
      words.slice(at, at + 2).join(' '),
    );
    let length = [3, 2].find(fits) ?? (isJobId ? 2 : 1);
    if (/^[([].*[)\]]$|^=$/.test(String(words[at + length] ?? ''))) length++;
    labels.push(words.slice(at, at + length).join(' '));
    at += length;
  }
  return labels;
}

function splitBrackets(header: string): [outside: string, inside: string] {
  const [brackets = '', inside = ''] = /[([]([^()[\]]*)[)\]]/.exec(header) ?? [];
  const outside = header.replace(brackets, '').trim();
  return outside ? [outside, inside.trim()] : [inside.trim(), ''];
}

function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('ł', 'l');
  const spaced =
    /^\p{L}+$/u.test(plain) && MEANINGS.has(plain.toLowerCase())
      ? plain
      : plain.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function lookUp(words: string[]): Meaning | null {
  const attempts = [words, words.filter((word) => !FILLER.test(word))].map((kept) => kept.join(''));
  // Run together in one letter case, as in JOBID.
  attempts.push(words.join('').replace(/^(job|task|order)(?=..)/, ''));
  for (const name of attempts) {
    const meaning = MEANINGS.get(name) ?? (name.length > 3 && MEANINGS.get(name.replace(/s$/, '')));
    if (meaning) return meaning;
  }
  return null;
}
