<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { sentences } from '../../../shared/message.ts';
  import { Submission } from '../../lib/form.svelte.ts';
  import { say } from '../../lib/say.svelte.ts';

  type Props = HTMLInputAttributes & {
    stored: string;
    widthPx?: number;
    /** Runs on Enter, or when the field is left with a change. */
    save: (text: string) => Promise<unknown>;
    /** Says what the text would do, while it is being typed. */
    preview?: (text: string) => Promise<{ summary: string; notes: string[] }>;
  };

  const { stored, widthPx = 260, save, preview, ...attributes }: Props = $props();
  const id = $props.id();
  const form = new Submission([]);

  // Only what the user typed is kept here, so that the field follows changes made elsewhere.
  let typed = $state<string>();
  let read = $state.raw<{ text: string; summary: string; notes: string[] }>();
  const isChanged = $derived(typed !== undefined && typed !== stored);
  const understood = $derived(isChanged && read?.text === typed ? read : undefined);

  function type(text: string): void {
    [typed, form.error] = [text, undefined];
    // A text that is half typed is not at fault yet, so its error waits for Enter.
    preview?.(text).then(
      (reply) => text === typed && (read = { ...reply, text }),
      () => undefined,
    );
  }

  function submit(): void {
    const text = typed;
    if (text === undefined || !isChanged) return void (typed = undefined);
    form.run(async () => {
      await save(text);
      if (typed === text) typed = undefined;
    });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') submit();
    if (event.key === 'Escape' && isChanged) {
      [typed, form.error] = [undefined, undefined];
      event.stopPropagation();
    }
  }
</script>

<div class="saved-input" style:flex-basis="{widthPx}px">
  <input
    bind:value={() => typed ?? stored, type}
    autocomplete="off"
    spellcheck="false"
    aria-invalid={form.error !== undefined}
    aria-describedby={id}
    onblur={submit}
    {onkeydown}
    {...attributes}
  />
  <div {id} class="small" aria-live="polite">
    {#if form.error}
      <p class="danger" role="alert">{form.error.message}</p>
    {:else if understood}
      <p class="muted">{understood.summary} <span class="warning">{say(sentences(...understood.notes))}</span></p>
    {/if}
  </div>
</div>

<style>
  .saved-input {
    min-width: 0;
    overflow-wrap: anywhere;
  }

  input {
    width: 100%;
    text-overflow: ellipsis;
  }

  p {
    margin-top: 3px;
  }

  @media (max-width: 560px) {
    .saved-input {
      flex-grow: 1;
    }
  }
</style>
