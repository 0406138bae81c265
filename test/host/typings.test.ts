import { readFileSync } from 'node:fs';
import { API_TYPES } from './api/define';
import './api/workbook';

const typings = readFileSync(require.resolve('@types/office-js/index.d.ts'), 'utf8');
const excel = typings.slice(typings.indexOf('declare namespace Excel {'));

function documentedVersions(className: string): Record<string, string | undefined> {
  const start = excel.search(new RegExp(`\n    class ${className}[ <]`));
  const body = start < 0 ? '' : excel.slice(start, excel.indexOf('\n    }', start));
  const members = body.matchAll(/\[Api set: ExcelApi ([\d.]*\d)[^]*?\*\/\s*(?:readonly )?(\w+)/g);
  return Object.fromEntries([...members].map(([, version, name]) => [name, version]));
}

test.each(API_TYPES)('the members of $name have the versions in the typings', ({ name, members }) => {
  const versions = Object.entries(members)
    .filter(([member]) => !member.startsWith('_'))
    .map(([member, { since }]) => [member, since]);
  expect(documentedVersions(name)).toMatchObject(Object.fromEntries(versions));
});
