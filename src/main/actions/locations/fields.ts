import { z } from 'zod';
import { LIMITS } from '../../app/limits.ts';
import { resolveLocation } from '../../app/locations.ts';
import { locationFields, locationInput, type LocationInput } from '../../app/schemas.ts';
import type { Place } from '../../engine/places/place.ts';
import { toPlace } from '../../host/places.ts';
import type { Store } from '../../store/store.ts';
import { inField } from '../../util/errors.ts';

export const locationList = z
  .array(locationInput)
  .min(1)
  .max(LIMITS.places)
  .describe('Places such as {"type":"earth","tz":"Europe/Berlin"} or {"type":"planet","planet":"mars"}.');

/** `index` is its position in the parameter locations. */
export function resolvePlace(store: Store, input: LocationInput, index: number): Place {
  return inField(`locations[${index}]`, () => toPlace(resolveLocation(store, input)));
}

type Fields = typeof locationFields.shape;
/** In a change, null resets a field. */
export const clearableFields = Object.fromEntries(
  Object.entries(locationFields.shape).map(([name, field]) => [name, field.unwrap().nullish()]),
) as { [Name in keyof Fields]: z.ZodOptional<z.ZodNullable<ReturnType<Fields[Name]['unwrap']>>> };
