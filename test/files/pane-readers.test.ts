import { utils, write } from '@e965/xlsx';
import { button, usePanes } from '../support/pane';
import { describeWith } from '../support/tools';

const HEADINGS = ['Item', 'Annual demand', 'Production per year', 'Setup cost', 'Holding cost per year'];

describeWith('chromium')('under the content policy of the pane', () => {
  const open = usePanes();

  test.each([
    ['csv', []],
    ['ods', []],
    ['xls', ['binary-workbooks']],
    ['xlsb', ['binary-workbooks']],
    ['biff5', ['binary-workbooks', 'code-pages']],
  ] as const)('%s is read, and loads %j', async (bookType, chunks) => {
    const book = utils.book_new(utils.aoa_to_sheet([HEADINGS, ['Cap', 48_000, 192_000, 45, 1]]));
    const { page, requests } = await open();
    await page.getByRole('tab', { name: 'Plant' }).click();
    await page.locator('input[type=file]').setInputFiles({
      name: 'items.xls',
      mimeType: 'application/octet-stream',
      buffer: write(book, { bookType, type: 'buffer' }),
    });
    await button(page, 'Create plan sheet').waitFor();
    expect(requests.flatMap((url) => /binary-workbooks|code-pages/.exec(url) ?? [])).toEqual(chunks);
  });
});
