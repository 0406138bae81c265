/** Whether something that is not used looks as if it matters. */
import { wordsOf } from '../holidays/words';
import { placesIn } from '../read/columns';

const LIMITING =
  /\b(min|max|minimum|maximum|minimo|maximo|mindest\w*|hochst\w*|limit\w*|capacit\w*|capacidad\w*|\w*kapazitat\w*|constraints?|restric\w*|force[ds]?|must|allowed|forbidden|frozen|freeze|shutdown|downtime|maintenance|wartung|labou?r|crews?|operators|manpower|tool|tooling|moulds?|molds?|tanks?|silos?|routing|predecessors?|precedence|no earlier|earliest|cut ?off|reserved|blocked)\b/;

const BESIDE_THE_POINT =
  /\b(price|prices|value|revenue|amount|margin|discount|tax|vat|currency|weight|width|height|length|latitude|longitude|lat|lon|zip|postcode|phone|customer|client|supplier|vendor|address|city|country|region|province|notes?|comments?|remarks?|created|updated|modified|changed|ean|gtin|barcode|id|no|nr|position|pos|row|index|preis|wert|kunde|bemerkung|precio|importe|cliente|prix|montant|valor)\b/;

/** Tables of these say nothing of what is made. */
export const OTHERS =
  'customer, client, contact, supplier, vendor, address, region, location, warehouse, site, currency, currencies, user, note, readme, kunde, lieferant, cliente';

export const namesOthers = (heading: string): boolean =>
  wordsOf(heading)
    .split(' ')
    .some((word) => placesIn(OTHERS).has(word));

/** "Setup (min)" is in minutes, and no minimum. An ID only numbers the rows. */
export function looksLikeLimit(heading: string): boolean {
  return (
    heading.length < 60 &&
    !/ id$/.test(wordsOf(heading)) &&
    LIMITING.test(wordsOf(heading).replace(/(?<=\w) min$/, ''))
  );
}

/** Prices, addresses, notes and numbering change no plan. */
export function isBesideThePoint(heading: string): boolean {
  return BESIDE_THE_POINT.test(wordsOf(heading));
}
