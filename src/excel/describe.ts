/** Far beyond the newest set that Microsoft has published. */
const HIGHEST_SET_TRIED = 60;

/** Which Excel this is, for a bug report. */
export function describeExcel(): string {
  const { diagnostics, requirements, displayLanguage } = Office.context;
  let minor = 1;
  while (minor < HIGHEST_SET_TRIED && requirements.isSetSupported('ExcelApi', `1.${minor + 1}`)) minor++;
  return `Excel ${diagnostics.version} on ${diagnostics.platform}, ExcelApi 1.${minor}, ${displayLanguage}`;
}
