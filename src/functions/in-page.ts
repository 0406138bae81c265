/** The functions as the pane's page hosts them. Reading tables is most of the code, so it is fetched when first called. */
import { EpqError } from '../model/errors';
import { afterPause } from './pauses';
import { register } from './register';

function registerInPage(): void {
  register(async (name, ranges, signal) => {
    const { TABLE_FUNCTIONS } = await import(
      /* webpackChunkName: "table-functions" */ './table-functions'
    ).catch(() => {
      throw new EpqError(
        'Part of the add-in could not be loaded. Check the connection, and enter the formula again.',
      );
    });
    return afterPause(() => TABLE_FUNCTIONS[name](ranges, signal));
  });
}

// office.js runs after this script. Its load event follows at once, so no call from Excel can come in between.
if (typeof CustomFunctions === 'undefined')
  document.querySelector('script[src$="/office.js"]')?.addEventListener('load', registerInPage);
else registerInPage();
