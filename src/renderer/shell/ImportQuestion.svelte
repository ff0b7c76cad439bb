<script lang="ts" module>
  import { sentences } from '../../shared/message.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';

  export type Question = OutputOf<'import_locations'>['questions'][number];
  export type Choice = Question['choices'][number];
  export type RowAddress = Pick<Question, 'row' | 'list'>;

  export const rowKey = ({ row, list }: RowAddress): string => `${list ?? 0}/${row}`;

  export const rowName = ({ row, list }: RowAddress): string =>
    list ? t('Row {row}, list {list}', { row, list }) : t('Row {row}', { row });
</script>

<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { say, t } from '../lib/say.svelte.ts';

  interface Props {
    question: Question;
    reasons: string[];
    isSkipped: boolean;
    taken: Choice | undefined;
    onchoose: (choice: Choice) => void;
  }

  const { question, reasons, isSkipped, taken, onchoose }: Props = $props();
  const id = $props.id();

  const keyOf = ({ location }: Choice): string => JSON.stringify(location);
</script>

<div class="small" role="group" aria-labelledby={id}>
  <p {id}>
    <span class="muted">{rowName(question)}:</span>
    {#if question.label}<strong>{question.label}.</strong>{/if}
    {say(sentences(...reasons)) || (taken && t('{place} is chosen.', { place: taken.label }))}
    {#if isSkipped && !taken}{t('Choose one, or it is skipped.')}{/if}
  </p>
  <div class="toolbar">
    {#each question.choices as choice, index (index)}
      {@const isTaken = taken !== undefined && keyOf(taken) === keyOf(choice)}
      <button class:picked={isTaken} aria-pressed={isTaken} onclick={() => onchoose(choice)}>
        {#if isTaken}<Check size={14} />{/if}
        <span>{choice.label} <span class="muted">{choice.region}</span></span>
      </button>
    {/each}
  </div>
</div>

<style>
  strong {
    font-weight: 600;
  }

  .toolbar {
    gap: 6px;
    margin-top: 4px;
  }

  button {
    min-height: 30px;
    padding-block: 3px;
    border-radius: 15px;
    text-align: left;
    white-space: normal;
  }

  button :global(svg) {
    flex: none;
  }
</style>
