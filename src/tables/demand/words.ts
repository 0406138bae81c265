/** What the labels of forecasts and order books say, in English, German, Spanish, French and Portuguese. */
import { wordsOf } from '../holidays/words';

const anyOf = (words: string): RegExp => new RegExp(`\\b(?:${words.replaceAll(', ', '|')})\\b`);

const FORECAST = anyOf(
  'forecasts?, forecasted, fcst?, fc, demand, gross requirements?, sales plan, planned sales, \\w*prognose, \\w*bedarfe?, absatzplan\\w*, planabsatz, pronosticos?, previsions?, previsiones, demandas?, demandes?, besoins? bruts?, previsao',
);
const ORDERS = anyOf(
  'orders?, ^(?:so|firm|fest|firme|ferme)$, firm demand, call ?offs?, abrufe?, backlog, booked, bookings, (?:kunden)?auftrage?, auftragsbestand, pedidos?, commandes?, encomendas?',
);
const NO_DEMAND = anyOf(
  'stocks?, inventory, on hand, balance, production, (?:planned|purchase|work|process) orders?, receipts?, supply, capacity, price, revenue, value, cost, history, last year, prior, previous, ly, py, accuracy, error, bias, variance, cover, net requirements?, (?:lager|end|anfangs|sicherheits)?bestand, produktion, planauftrage?, fertigungsauftrage?, umsatz, vorjahr, inventario, existencias?, produccion, producao, estoque, valor, valeur, compra, achat',
);
const FINAL = anyOf(
  'final, finale, consensus, approved, agreed, total, current, latest, konsens\\w*, freigegeben\\w*, gesamt\\w*, aprobad[oa], consenso, validee?, aprovad[oa]',
);

export type Kind = 'forecast' | 'orders' | 'other';

/** What a key figure such as "Customer orders" holds, if its name says. */
export function kindOf(label: string): Kind | undefined {
  const words = wordsOf(label);
  if (NO_DEMAND.test(words)) return 'other';
  if (ORDERS.test(words) && !/forecast/.test(words)) return 'orders';
  if (/\bactuals?\b|\bist\b/.test(words)) return 'other';
  return FORECAST.test(words) ? 'forecast' : undefined;
}

/** Of several forecasts, the one that the others lead up to. */
export const isFinal = (label: string): boolean => FINAL.test(wordsOf(label));

const PAST_DUE =
  /^(?:past ?due|overdue|late|backlog|back ?orders?|arrears|asap|uberfallig|ruckstand|sofort|vencidos?|atrasados?|atraso|em atraso|(?:en )?retard|arriere)(?: (?:qty|quantity|demand|orders|units))?$/;
export const isPastDue = (label: string): boolean => PAST_DUE.test(wordsOf(label));

const ENDED = anyOf(
  'closed, complete, completed, done, finished, delivered, shipped, dispatched, despatched, invoiced, billed, fulfilled, cancell?ed, cancel, void, voided, rejected, deleted, lost, quote, quotation, draft, geschlossen, abgeschlossen, erledigt, (?:aus)?geliefert, beliefert, versendet, fakturiert, storniert, storno, abgesagt, geloscht, angebot, cerrad[oa], entregad[oa], enviad[oa], servid[oa], completad[oa], fa[ck]?turad[oa], cancelad[oa], anulad[oa], rechazad[oa], fermee?, cloturee?, soldee?, livree?, expediee?, facturee?, terminee?, annulee?, devis, fechad[oa], encerrad[oa], concluid[oa], entregue, expedid[oa]',
);
const NOT_YET = anyOf(
  'not, part, partly, partial\\w*, to be, awaiting, pending, nicht, teil\\w*, no, parcial\\w*, non, pas, partiel\\w*, nao',
);

/** Whether a status says that nothing more is to be delivered. */
export function isEnded(status: string): boolean {
  const words = wordsOf(status);
  return ENDED.test(words) && !NOT_YET.test(words);
}

/** A State may be a part of an address, so it is a status only where its entries show it. */
export const STATUS = anyOf('\\w*status, zustand, estatus, situacion, statut, situacao');
export const STATE = anyOf('state, stage, estado, etat');
export const OPEN = anyOf(
  'open, active, outstanding, pending, offen, aktiv, abiert[oa], activ[oa], pendiente, ouverte?, actif, en cours, abert[oa], ativ[oa], pendente',
);
export const TYPE = anyOf(
  'type, kind, category, class, source, origin, \\w*art, \\w*typ, kategorie, quelle, tipo, origen, origem, nature, origine',
);

/** Whether the planner has said that a column tells forecasts from orders. */
export const isType = (readAs?: string): boolean => wordsOf(readAs ?? '') === 'type';

/** Any entry in such a column ends an order. */
export const REJECTION = anyOf(
  'reason for rejection, rejection reason, cancel\\w* reason, absagegrund, motivo de rechazo, motif de refus',
);
/** Stock that a plan works out, which is not what is there now. */
export const PROJECTED = anyOf(
  'projected, proj, closing, ending, end, planned, target, endbestand, final, proyectado, projete, projetado',
);
