import { readHolidays } from '../../src/tables/holidays';

const isWeekday = (day) => ![2, 3].includes(day % 7);
function read(text) {
  const rows = text.split('\n').map((line) => line.split('|'));
  const { days, remarks } = readHolidays({ rows, top: 1, left: 1, source: 'text' }, isWeekday);
  const off = days.map((day) => new Date(day * 86_400_000).toISOString().slice(0, 10));
  return { off: off.sort(), said: remarks.join(' ') };
}
const august = (...days) => days.map((day) => `2027-08-${String(day).padStart(2, '0')}`);

test.each([
  'Date|Reason\n2 - 6 August 2027|Shutdown',
  '2–6 Aug 2027',
  '2nd to 6th of August, 2027',
  'Mon 2 Aug - Fri 6 Aug 2027',
  'Monday, August 2, 2027 through Friday, August 6, 2027',
  'Closed\nAug 2-6, 2027',
  'Aug 2-6|2027',
  'August 2 - August 6 2027',
  '2-Aug-27 - 6-Aug-27',
  '2027-08-02/2027-08-06',
  '2027-08-02..06',
  'between 2 and 6 August 2027',
  '2, 3, 4-6 Aug 2027',
  'vom 2. bis 6. August 2027',
  'du 2 au 6 août 2027',
  'del 2 al 6 de agosto de 2027',
  '2 a 6 de agosto de 2027',
  'Start|Days\n2027-08-02|5',
  'Datum|Dauer\n2027-08-02|5 Tage',
  '2027-08-02 (5 days)',
  'Shutdown|From|Back\nSummer|2027-08-02|2027-08-07',
  'Name|StartDate|EndDate|Days|Last modified\nSummer|2027-08-02|2027-08-06|5|2027-01-05',
  'Holiday|2027\nSummer|2-6 Aug',
  '2027\n2-6 Aug|Summer',
])('%j is a week off', (text) => {
  expect(read(text).off).toEqual(august(2, 3, 4, 5, 6));
});

test.each([
  ['02.08.-04.08.2027\n13.08.2027', august(2, 3, 4, 13)],
  ['12.-13.8.2027', august(12, 13)],
  ['8/12-8/13/2027', august(12, 13)],
  ['12-13/08/2027', august(12, 13)],
  ['31 Dec - 1 Jan 2028', ['2027-12-31', '2028-01-01']],
  ['2 & 6 August 2027', august(2, 6)],
  ['Start|Working days\n2027-08-06|2', august(6, 9)],
  ['Start|Weeks\n2027-08-02|1', august(2, 3, 4, 5, 6, 7, 8)],
  ['Holiday|2027|2028\nSummer|2027-08-02|2028-08-07', ['2027-08-02', '2028-08-07']],
  ['Date|Observed\n2027-08-07|2027-08-09', august(7, 9)],
  ['Date|Public holiday\n2027-08-02|Yes\n2027-08-20|No', august(2, 20)],
  ['Date|Name\n2027-08-02|Open day\n2027-08-20|Line 1 down', august(2, 20)],
])('%j is %j', (text, days) => {
  expect(read(text).off).toEqual(days);
});

const calendar = (heading, worked, off) =>
  `Date|${heading}\n2027-08-01|${worked}\n2027-08-02|${off}\n2027-08-03|${worked}`;
test.each([
  calendar('Working day', 'Yes', 'No'),
  calendar('IsWorkday', 'TRUE', 'FALSE'),
  calendar('Working days', '1', '0'),
  calendar('Non-working', 'N', 'Y'),
  calendar('Closed', '', 'x'),
  calendar('Open', 'x', ''),
  calendar('Arbeitstag', 'ja', 'nein'),
  calendar('Férié', 'non', 'oui'),
  calendar('Status', 'Open', 'Closed'),
  calendar('Status', '', 'Closed'),
  calendar('Day type', 'Working day', 'Bank holiday'),
  calendar('Holiday', '', 'Summer'),
  calendar('Hours', '7,5', '0'),
  calendar('Shifts', '2', '0'),
  calendar('Hours closed', '0', '8'),
  'Holiday|Date\nSummer|2nd August 2027',
  'Year|Month|Day\n2027|8|2',
  'Printed|2027-07-28\n\nDate|Name\n2027-08-02|Summer',
  'Calendar from 2027-01-01 to 2027-12-31\nHoliday|Date\nSummer|2027-08-02',
  '2027-08-02\nLast updated on 28 July 2027',
  'Date|Name|Created\n2027-08-02|Summer|2027-07-27',
  'Date|Notes|Cost\n2027-08-02|Moved from 2027-08-09|45000',
  'Date|Department\n2027-08-02|Production',
  'Status|Date\nApproved|2027-08-02\nCancelled|2027-08-20',
  'Name|Date|Created\nYear end|to be decided|\nSummer|2027-08-02|2027-07-27',
  'Date|Hours\n2027-08-02|8',
  '2027-08-02 - 2nd summer holiday',
])('%j is one day off', (text) => {
  expect(read(text).off).toEqual(august(2));
});

test.each([
  ['Date|Line\n2027-08-02|L1', /"Line" in the holidays is ignored: each day off closes every line/],
  ['Date|Created\n2027-08-02|2027-07-27', /not used: "Created"/],
  ['Printed|2027-07-28\nDate\n2027-08-02', /Row 1 .* a title/],
  ['Date|Name\n2027-08-02|Summer\nTBD|Audit', /Row 3 .* passed over/],
  ['Date|Name\n2027-08-02|Half day', /whole day off/],
  [calendar('Working day', 'Yes', 'No'), /outside the working week/],
])('%j is remarked on', (text, remark) => {
  expect(read(text).said).toMatch(remark);
});

test.each([
  [calendar('Flag', 'Yes', 'No'), /"Flag", that does not say which is a day off/],
  [calendar('Working day', 'Yes', 'Perhaps'), /Row 3 .* Write Yes or No/],
  ['Summer|2027-08-02|2028-08-07', /371 days apart/],
  ['30 - 2 August 2027', /ends before it starts/],
  ['Date\n2027-08-02\n2-6 Aug', /Row 3 .* with its year/],
  ['Date\n2027-08-02\nWeek 32 2027', /Row 3/],
  ['Start|Days\n2027-08-02|5\n2027-09-02|some', /Row 3 .* number of days/],
])('%j is refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
