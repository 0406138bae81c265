import { render } from 'preact';
import { connect, themeIsDark } from '../excel/connect';
import { App } from './App';

/** How long to wait for office.js before working without it. If Excel answers later, the pane switches over. */
const PATIENCE_MS = 3000;

const root = document.getElementById('pane') as HTMLElement;

function show(inExcel: boolean): void {
  render(<App key={inExcel} inExcel={inExcel} />, root);
}

/** Excel's theme need not be the system's. Where Excel does not tell, the style sheet follows the system. */
function followTheme(): void {
  const isDark = themeIsDark();
  if (isDark !== undefined) document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
}

const fallback = setTimeout(() => show(false), PATIENCE_MS);

void connect().then((inExcel) => {
  clearTimeout(fallback);
  if (inExcel) {
    followTheme();
    // Excel has no event for a change of theme.
    window.addEventListener('focus', followTheme);
  }
  show(inExcel);
});
