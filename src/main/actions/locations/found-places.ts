import type { MessageValue } from '../../../shared/message.ts';
import { foundName, foundRegion, type FoundPlace } from '../../engine/places/found-place.ts';

type PresentedPlace = Pick<FoundPlace, 'label' | 'location'> & { readonly region: string };

/** A place is labelled in the reader's language. Its English name is kept beside that, so that any other can name it too. */
export function presentPlace(found: FoundPlace, say: (value: MessageValue) => string): PresentedPlace {
  const label = say(foundName(found));
  const isRenamed = found.kind !== 'body' && label !== found.label;
  const location = isRenamed ? { ...found.location, label, placeName: found.label } : found.location;
  return { label, region: say(foundRegion(found)), location };
}
