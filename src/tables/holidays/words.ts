/** What the headings and the cells of a list of holidays say, in English, German, Spanish, French and Portuguese. */
import { plain } from '../words/dictionary';

const anyOf = (words: string): RegExp => new RegExp(`\\b(?:${words.replaceAll(', ', '|')})\\b`);
const onlyOf = (words: string): RegExp => new RegExp(`^(?:${words.replaceAll(', ', '|')})$`);

export function wordsOf(text: string): string {
  return plain(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .replace(/[^\p{L}\d✓✔]+/gu, ' ')
    .trim();
}

const PRINTED =
  'created, updated, modified, printed, issued, exported, generated, revised, published, as of, as at, erstellt, gedruckt, stand, actualizado, impreso, imprime, mis a jour, atualizado, impresso';
const RECORDED = `${PRINTED}, creation, changed, edited, entered, added, approved, approval, requested, announced, reviewed, timestamp, angelegt, geandert, genehmigt, cread[oa], creacion, modificado, cree, modifie, criado, criacao`;
const CLOSED =
  'closed?, closure, shut, shutdown, holidays?, off, non ?working, not working, no production, down, downtime, lost, geschlossen, frei, arbeitsfrei, feiertage?, betriebsferien, cerrado, festivos?, feriados?, no laborable, ferme, fermeture, ferie, chome, non ouvre, fechado, folga, nao util';
const OPEN =
  'open, work, working, worked, workdays?, business day, production, operating, running, available, capacity, arbeitstage?, werktag, arbeitszeit, arbeitsstunden, geoffnet, offen, laborables?, habil, abierto, ouvres?, ouvrable, ouvert, travaillee?s?, util, uteis, aberto';

export const HEADING = {
  recorded: anyOf(RECORDED),
  back: anyOf(
    'back, reopens?, reopening, re opens?, resumes?, restarts?, returns?, wieder\\w*, reprise, regreso, retorno',
  ),
  from: anyOf(
    'from, starts?, starting, begins?, first, von, ab, beginn, anfang, erster, startdatum, desde, inicio, debut, du',
  ),
  to: anyOf(
    'to, ends?, ending, until, till, through, thru, last, finish, bis, ende, letzter, enddatum, hasta, fin, fim, ate, au',
  ),
  date: anyOf('dates?, when, observed, in lieu, substitute, datum, termin, fechas?, datas?'),
  /** Only where it holds dates. */
  day: onlyOf('day, tag, dia, jour'),
  month: onlyOf('month, monat, mes, mois'),
  year: onlyOf('year, jahr, ano, annee'),
  length: anyOf(
    'days, day s, duration, length, weeks, workdays, tage, arbeitstage, dauer, wochen, dias, duracion, duracao, semanas, jours, duree, semaines',
  ),
  weeks: anyOf('weeks?, wochen?, semanas?, semaines?'),
  hours: anyOf(
    'hours?, hrs?, h, shifts?, capacity, \\w*stunden, std, arbeitszeit, schichten, horas, turnos, heures, equipes',
  ),
  status: anyOf('status, state, day type, estado, statut, etat'),
  closed: anyOf(CLOSED),
  open: anyOf(OPEN),
  /** A day that is no public holiday may still be a day off. */
  kind: anyOf('public, bank, national, federal, statutory, paid, gesetzlich\\w*, nacional'),
  line: anyOf(
    'lines?, l\\d+, machine, resource, work cent(?:er|re), plant, site, linie, maschine, anlage, werk, linea, maquina, planta, ligne, usine, linha',
  ),
  name: anyOf(
    'name, reason, description, event, notes?, bezeichnung, grund, nombre, motivo, nom, motif, nome',
  ),
};

export const CELL = {
  yes: onlyOf('yes, y, true, x, 1, ✓, ✔, ja, j, wahr, si, s, verdadero, oui, o, vrai, sim, verdadeiro'),
  no: onlyOf('no, n, false, 0, nein, falsch, falso, non, faux, nao'),
  open: onlyOf(
    `(?:normal |regular )?(?:dia |jour )?(?:${OPEN.replaceAll(', ', '|')}|normal|regular|weekday)(?: day)?`,
  ),
  closed: onlyOf(CLOSED),
  everyLine: onlyOf(
    '|(?:all|every|both|whole)(?: \\w+)?, plant, site, factory, alle(?: linien)?, tod[oa]s, tou(?:te)?s',
  ),
  cancelled: onlyOf('cancell?ed, rejected, storniert, abgesagt, cancelado, annule'),
  part: anyOf('half, halber?, halbtags, medio, demi, meio'),
  /** All that a line such as "Printed on … by Ann" says beside its date. */
  recorded: onlyOf(
    `(?:last |date )?(?:${PRINTED.replaceAll(', ', '|')}|as|print date)(?: (?:on|at|am|em))?(?: by .*)?`,
  ),
  length: /\b(\d+) ?((?:working |work ?)?days?|weeks?|tage|wochen?|dias|semanas?|jours|semaines?)\b/,
};
