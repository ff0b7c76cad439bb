import { z } from 'zod';
import { msg, quoted, sentences } from '../../../shared/message.ts';
import { writeWithinQuota } from '../../app/quotas.ts';
import { group, shortText } from '../../app/schemas.ts';
import type { Group, Member } from '../../store/groups.ts';
import type { Store } from '../../store/store.ts';
import { InputError } from '../../util/errors.ts';
import { suggestion } from '../../util/names.ts';
import { defineAction } from '../framework/action.ts';
import { locationList, resolvePlace } from './fields.ts';

const name = shortText.trim().min(1);
export function requireGroup(store: Store, wanted: string, field: string): Group {
  const found = store.groups.named(wanted);
  if (found) return found;
  const names = store.groups.names();
  throw new InputError(
    'not_found',
    sentences(
      msg('No group is called {name}.', { name: quoted(wanted) }),
      names.length > 0 ? suggestion(wanted, names) : msg('save_group makes one.'),
    ),
    field,
  );
}

export const saveGroup = defineAction({
  name: 'save_group',
  description:
    'Saves a set of places under a name, in place of any group of that name. Meeting searches then take it as group.',
  writes: true,
  input: z.object({ name: name.describe("The group's name."), locations: locationList }),
  output: group,
  example: {
    name: 'Flight team',
    locations: [
      { type: 'saved', id: 1 },
      { type: 'planet', planet: 'mars' },
    ],
  },
  isHeavy: ({ locations }) => locations.flatMap(({ daysOff = [] }) => daysOff).length > 5000,
  run({ name: chosen, locations }, { store }) {
    // Resolving refuses a member that is no place.
    locations.forEach((each, index) => resolvePlace(store, each, index));
    return writeWithinQuota(store, () =>
      store.groups.put({ id: store.groups.named(chosen)?.id, name: chosen, locations: locations as Member[] }),
    );
  },
});

export const listGroups = defineAction({
  name: 'list_groups',
  description: 'The saved groups.',
  input: z.object({}),
  output: z.object({ groups: z.array(group) }),
  example: {},
  run: (_input, { store }) => ({ groups: store.groups.list() }),
});

export const deleteGroup = defineAction({
  name: 'delete_group',
  description: 'Deletes a group, but not its places. Its reply is what save_group needs to bring it back.',
  writes: true,
  input: z.object({ name: name.describe("The group's name.") }),
  output: group,
  example: { name: 'Flight team' },
  run: (input, { store }) =>
    store.write(() => {
      const found = requireGroup(store, input.name, 'name');
      store.groups.delete(found.id);
      return found;
    }),
});
