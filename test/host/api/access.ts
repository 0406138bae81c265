/** The one way in to an API object, so that versions and protection are checked for every member. */
import { fail, unsupported } from '../errors';
import { ApiObject, type Member, type Scope } from './define';

const minor = (version: string) => Number(version.split('.')[1]);

export class Access {
  constructor(
    private readonly excelApi: string,
    private readonly scope: Scope,
  ) {}

  get(object: ApiObject, name: string): unknown {
    const { get } = this.member(object, name);
    if (!get) unsupported(`readable ${object.type.name}.${name}`);
    return reachedFrom(object, get(object.target, this.scope, name));
  }

  set(object: ApiObject, name: string, value: unknown): void {
    const member = this.member(object, name);
    if (!member.set) unsupported(`writable ${object.type.name}.${name}`);
    this.permit(object, member);
    member.set(object.target, value, this.scope, name);
  }

  call(object: ApiObject, name: string, args: unknown[]): unknown {
    const member = this.member(object, name);
    if (!member.call) unsupported(`method ${object.type.name}.${name}`);
    this.permit(object, member);
    return reachedFrom(object, member.call(object.target, args, this.scope));
  }

  items(object: ApiObject): ApiObject[] | undefined {
    return object.type.traits.items?.(object.target).map((item) => reachedFrom(object, item));
  }

  /** What `load()` without names gives. */
  scalarNames({ type }: ApiObject): string[] {
    return Object.entries(type.members)
      .filter(([, member]) => member.get && !member.navigates && this.has(member))
      .map(([name]) => name);
  }

  private has({ since }: Member<unknown>): boolean {
    return minor(since) <= minor(this.excelApi);
  }

  private member({ type, sheet }: ApiObject, name: string): Member<unknown> {
    const member = Object.hasOwn(type.members, name) ? type.members[name] : undefined;
    if (!member) unsupported(`${type.name}.${name}`);
    if (!this.has(member)) fail('ApiNotFound', `${type.name}.${name} needs ExcelApi ${member.since}.`);
    if (sheet && !this.scope.workbook.sheets.includes(sheet)) fail('ItemNotFound', 'The sheet was deleted.');
    if (sheet?.isUnsupported && /Range|Protection/.test(type.name + name))
      fail('UnsupportedSheet', 'It is a chart sheet or a macro sheet.');
    return member;
  }

  private permit({ sheet }: ApiObject, { effect }: Member<unknown>): void {
    const { workbook } = this.scope;
    if (effect !== 'none' && workbook.readOnly) fail('AccessDenied', 'The workbook is read-only.');
    if (effect === 'structure' && workbook.protected) fail('AccessDenied', 'The workbook is protected.');
    if (effect === 'sheet' && sheet?.protected) fail('AccessDenied', 'The sheet is protected.');
  }
}

function reachedFrom<V>(parent: ApiObject, result: V): V {
  if (result instanceof ApiObject) result.sheet ??= parent.sheet;
  return result;
}
