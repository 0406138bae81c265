// Rules from Microsoft's documentation of the XML manifest and of custom function metadata.
// Microsoft's own validator is a web service, so it cannot be part of the tests.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { JSDOM } from 'jsdom';

const ROOT = join(__dirname, '..');
const BASE = 'https://localhost:3000/';

describe('manifest.xml', () => {
  const xml = readFileSync(join(ROOT, 'manifest.xml'), 'utf8');
  const manifest: Document = new JSDOM(xml, { contentType: 'application/xml' }).window.document;
  const elements = [...manifest.getElementsByTagName('*')];

  /** Elements by the end of their path, as in 'Page/SourceLocation'. */
  const all = (path: string) => elements.filter((element) => pathOf(element).endsWith(`/${path}`));
  const pathOf = (element: Element | null): string =>
    element ? `${pathOf(element.parentElement)}/${element.localName}` : '';
  const attributes = (path: string, name: string) => all(path).map((element) => element.getAttribute(name));
  const text = (path: string) => all(path)[0].textContent;
  const resource = (id: string | null) => elements.find((element) => element.getAttribute('id') === id);
  const valueOf = (element?: Element) => element?.getAttribute('DefaultValue') ?? '';

  test.each([
    [
      'OfficeApp',
      'Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl ' +
        'Hosts Requirements DefaultSettings Permissions VersionOverrides',
    ],
    ['VersionOverrides', 'Hosts Resources'],
    ['VersionOverrides/Hosts/Host', 'Runtimes AllFormFactors DesktopFormFactor'],
    ['AllFormFactors/ExtensionPoint', 'Script Page Metadata'],
    ['DesktopFormFactor', 'GetStarted FunctionFile ExtensionPoint'],
    ['GetStarted', 'Title Description LearnMoreUrl'],
    ['Group', 'Label Icon Control'],
    ['Control', 'Label Supertip Icon Action'],
    ['Supertip', 'Title Description'],
    ['Resources', 'Images Urls ShortStrings LongStrings'],
  ])('%s has its children in the order of the schema', (path, order) => {
    expect(all(path).map((parent) => [...parent.children].map((c) => c.localName).join(' '))).toEqual([
      order,
    ]);
  });

  test('is a task pane add-in for Excel that may write to the workbook', () => {
    expect(text('Id')).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    expect(text('Version')).toMatch(/^[1-9]\d{0,4}(\.\d{1,5}){0,3}$/);
    // Excel takes up a changed manifest only if its version has risen.
    expect(text('Version')).toBe(`${JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version}.0`);
    expect(attributes('OfficeApp', 'xsi:type')).toEqual(['TaskPaneApp']);
    expect(attributes('OfficeApp/Hosts/Host', 'Name')).toEqual(['Workbook']);
    expect(text('Permissions')).toBe('ReadWriteDocument');
  });

  test('requires ExcelApi 1.9 and the shared runtime, and nothing else', () => {
    expect(attributes('Set', 'Name')).toEqual(['ExcelApi', 'SharedRuntime']);
    expect(attributes('Set', 'MinVersion')).toEqual(['1.9', '1.1']);
  });

  test('the runtime, the functions and the button share one page', () => {
    const users = ['Runtime', 'Page/SourceLocation', 'FunctionFile', 'Action/SourceLocation'];
    const ids = users.flatMap((path) => attributes(path, 'resid'));
    expect(ids).toEqual(users.map(() => ids[0]));
    expect(valueOf(resource(ids[0]))).toBe(`${BASE}taskpane.html`);
    expect(attributes('Runtime', 'lifetime')).toEqual(['long']);
  });

  test.each([
    ['TaskpaneId', 'the shared runtime forbids'],
    ['Namespace', 'would give EPQ.EPQ.T1'],
    ['EquivalentAddins', 'turns the dots in names into underscores'],
  ])('has no %s, which %s', (name) => {
    expect(all(name)).toEqual([]);
  });

  test('a Lot size button on the Home tab opens the pane', () => {
    expect(attributes('OfficeTab', 'id')).toEqual(['TabHome']);
    expect(valueOf(resource(attributes('Control/Label', 'resid')[0]))).toBe('Lot size');
    expect(attributes('Action', 'xsi:type')).toEqual(['ShowTaskpane']);
  });

  test('ids are unique and at most 32 characters long', () => {
    const ids = elements.flatMap((element) => element.getAttribute('id') ?? []);
    expect(ids).toEqual([...new Set(ids)]);
    expect(ids.filter((id) => id.length > 32)).toEqual([]);
  });

  test('every reference finds a resource of the right kind, and every resource is used', () => {
    const kinds = {
      Image: 'Images',
      Label: 'ShortStrings',
      Title: 'ShortStrings',
      Description: 'LongStrings',
    };
    const used = new Set();
    for (const element of elements.filter((e) => e.hasAttribute('resid'))) {
      const id = element.getAttribute('resid');
      expect([id, resource(id)?.parentElement?.localName]).toEqual([id, kinds[element.localName] ?? 'Urls']);
      used.add(id);
    }
    expect(new Set(['Images/Image', 'Url', 'String'].flatMap((path) => attributes(path, 'id')))).toEqual(
      used,
    );
  });

  test.each([
    ['ProviderName', 125],
    ['DisplayName', 125],
    ['ShortStrings/String', 125],
    ['OfficeApp/Description', 250],
    ['LongStrings/String', 250],
  ])('%s has from 1 to %d characters', (path, limit) => {
    const values = all(path).map((element) => valueOf(element) || element.textContent);
    expect(values).not.toEqual([]);
    expect(values.filter((value) => !value || value.length > limit)).toEqual([]);
  });

  test('every address starts with one base, which can be replaced for another host', () => {
    const paths = ['IconUrl', 'HighResolutionIconUrl', 'SupportUrl', 'DefaultSettings/SourceLocation'];
    const addresses = [...paths, 'Images/Image', 'Url'].flatMap(all).map(valueOf);
    expect(addresses.filter((address) => !address.startsWith(BASE))).toEqual([]);
    expect(xml.match(/localhost/g)).toHaveLength(addresses.length);
  });

  test('every icon is a PNG file of the size it is used at', () => {
    const expectSize = (icon: Element | undefined, size: number) => {
      const png = readFileSync(join(ROOT, valueOf(icon).slice(BASE.length)));
      const header = [png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)];
      expect(header).toEqual(['PNG', size, size]);
    };
    expectSize(all('IconUrl')[0], 32);
    expectSize(all('HighResolutionIconUrl')[0], 64);
    for (const path of ['Group/Icon/Image', 'Control/Icon/Image']) {
      expect(attributes(path, 'size')).toEqual(['16', '32', '80']);
      for (const image of all(path)) {
        expectSize(resource(image.getAttribute('resid')), Number(image.getAttribute('size')));
      }
    }
  });
});

describe('dist/functions.json', () => {
  interface Metadata {
    id: string;
    name: string;
    description?: string;
    parameters: { name: string; description?: string; optional?: boolean; repeating?: boolean }[];
    result: { dimensionality?: string };
  }
  let functions: Metadata[];
  const namesWhere = (broken: (f: Metadata) => unknown) => functions.filter(broken).map((f) => f.name);

  beforeAll(() => {
    functions = JSON.parse(readFileSync(join(ROOT, 'dist', 'functions.json'), 'utf8')).functions;
  });

  // Workbooks store the id, so one that is dropped or renamed breaks them.
  test('keeps every published id', () => {
    const published = `QSTAR TC T1 CYCLETIME RUNTIME BATCH PEAK STOCK DECAYRATE SENSITIVITY PLAN
      SAFETYSTOCK REORDERPOINT WHEEL LOTS LOTSCOST DISCOUNT BACKORDER`.split(/\s+/);
    expect(functions.map((f) => f.id)).toEqual(
      expect.arrayContaining(published.map((name) => `EPQ.${name}`)),
    );
  });

  test('ids equal names, and are EPQ. and then capitals, digits and dots, 64 characters at most', () => {
    expect(namesWhere((f) => f.id !== f.name || !/^EPQ\.[A-Z][A-Z\d.]{0,59}$/.test(f.id))).toEqual([]);
  });

  test('no name reads as an A1 or R1C1 address', () => {
    expect(namesWhere((f) => /^([A-Z]{1,3}\d+|R\d*C\d*)$/i.test(f.name))).toEqual([]);
  });

  test('ids stay distinct when a file stores their dots as underscores', () => {
    const stored = functions.map((f) => f.id.toUpperCase().replaceAll('.', '_'));
    expect(stored).toEqual([...new Set(stored)]);
  });

  test('every function and parameter has a description of at most 128 characters', () => {
    const unfit = functions.flatMap((f) =>
      [f, ...f.parameters]
        .filter(({ description }) => !description || description.length > 128)
        .map((part) => (part === f ? f.name : `${f.name}: ${part.name}`)),
    );
    expect(unfit).toEqual([]);
  });

  test('parameter names are at most 64 characters long', () => {
    expect(namesWhere((f) => f.parameters.some((p) => p.name.length > 64))).toEqual([]);
  });

  test('optional parameters come last', () => {
    expect(
      namesWhere((f) => f.parameters.some((p, i) => !p.optional && f.parameters[i - 1]?.optional)),
    ).toEqual([]);
  });

  test('no parameter repeats, which is what a range typed as a flat array turns into', () => {
    expect(namesWhere((f) => f.parameters.some((p) => p.repeating))).toEqual([]);
  });

  test('every result is a matrix, so that it can spill', () => {
    expect(namesWhere((f) => f.result.dimensionality !== 'matrix')).toEqual([]);
  });
});

test('the pane runs only its own scripts and those of office.js', () => {
  const page = readFileSync(join(ROOT, 'src/taskpane/taskpane.html'), 'utf8');
  const hosts = 'https://officeapis.public.onecdn.static.microsoft https://appsforoffice.microsoft.com';
  expect(page.match(/(script|connect|frame)-src [^;]*/g)).toEqual([
    `script-src 'self' ${hosts}`,
    `connect-src 'self' ${hosts}`,
    `frame-src ${hosts}`,
  ]);
});
