<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { msg, sentences } from '../../../shared/message.ts';
  import { call, type OutputOf, type SavedLocation } from '../../lib/api.svelte.ts';
  import { dateOrder } from '../../lib/format.ts';
  import { changePlace } from '../../lib/saved-places.ts';
  import { say } from '../../lib/say.svelte.ts';
  import SavedInput from './SavedInput.svelte';

  type Props = HTMLInputAttributes & {
    location: SavedLocation;
    title: string;
    about: 'hours' | 'away';
    stored: string;
    widthPx: number;
  };

  const { location, title, about, ...attributes }: Props = $props();

  const read = (text: string): Promise<OutputOf<'read_schedule'>> =>
    call('read_schedule', { id: location.id, about, text, dateOrder: dateOrder() });

  async function save(text: string): Promise<void> {
    const { changes, undo, summary, notes } = await read(text);
    await changePlace(
      changes,
      undo,
      say(sentences(msg('{name}: {change}.', { name: title, change: summary }), ...notes)),
    );
  }
</script>

<SavedInput {save} preview={read} maxlength={1000} {...attributes} />
