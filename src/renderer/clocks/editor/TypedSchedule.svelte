<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { call, type OutputOf, type SavedLocation } from '../../lib/api.svelte.ts';
  import { dateOrder } from '../../lib/format.ts';
  import { changePlace } from '../../lib/saved-places.ts';
  import SavedInput from './SavedInput.svelte';

  type Props = HTMLInputAttributes & {
    location: SavedLocation;
    about: 'hours' | 'away';
    stored: string;
    widthPx: number;
  };

  const { location, about, ...attributes }: Props = $props();

  const read = (text: string): Promise<OutputOf<'read_schedule'>> =>
    call('read_schedule', { id: location.id, about, text, dateOrder: dateOrder() });

  async function save(text: string): Promise<void> {
    const { changes, undo, summary, notes } = await read(text);
    await changePlace(changes, undo, [`${location.label}: ${summary}.`, ...notes].join(' '));
  }
</script>

<SavedInput {save} preview={read} maxlength={1000} {...attributes} />
