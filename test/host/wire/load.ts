import type { Access } from '../api/access';
import { ApiObject } from '../api/define';
import { toWire } from './protocol';

/** The answer to `load`, for paths such as `name`, `items/name` or `format/font/bold`. */
export function load(access: Access, object: ApiObject, paths: string[]): Record<string, unknown> {
  const answer: Record<string, unknown> = { Id: object.type.traits.id?.(object.target) };
  const items = access.items(object);
  const isOwn = (path: string) => !items || Object.hasOwn(object.type.members, path);
  const own = paths.length ? paths.filter(isOwn) : access.scalarNames(object);

  const ofItems = paths.filter((path) => !isOwn(path));
  if (items && (ofItems.length || !paths.length)) {
    const itemPaths = ofItems.map((path) => path.replace(/^items(\/|$)/, '')).filter(Boolean);
    answer._Items = items.map((item) => load(access, item, itemPaths));
  }

  for (const name of new Set(own.map((path) => path.replace(/\/.*/, '')))) {
    const value = access.get(object, name);
    const below = own
      .filter((path) => path.startsWith(`${name}/`))
      .map((path) => path.slice(name.length + 1));
    answer[toWire(name)] = value instanceof ApiObject ? load(access, value, below) : value;
  }
  return answer;
}
