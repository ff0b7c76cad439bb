<script lang="ts" module>
  import type { OutputOf } from '../lib/api.svelte.ts';

  export type Question = OutputOf<'import_locations'>['questions'][number];
  export type Choice = Question['choices'][number];
  export type RowAddress = Pick<Question, 'row' | 'list'>;

  export const rowName = ({ row, list }: RowAddress): string => (list ? `Row ${row}, list ${list}` : `Row ${row}`);
</script>

<script lang="ts">
  import Check from '@lucide/svelte/icons/check';

  interface Props {
    question: Question;
    reasons: string[];
    isSkipped: boolean;
    taken: Choice | undefined;
    onchoose: (choice: Choice) => void;
  }

  const { question, reasons, isSkipped, taken, onchoose }: Props = $props();
  const id = $props.id();

  const nameOf = ({ label, region }: Choice): string => `${label} ${region}`;
</script>

<div class="small" role="group" aria-labelledby={id}>
  <p {id}>
    <span class="muted">{rowName(question)}:</span>
    {#if question.label}<strong>{question.label}.</strong>{/if}
    {reasons.join(' ') || (taken && `${taken.label} is chosen.`)}
    {#if isSkipped && !taken}Choose one, or it is skipped.{/if}
  </p>
  <div class="toolbar">
    {#each question.choices as choice, index (index)}
      {@const isTaken = taken !== undefined && nameOf(taken) === nameOf(choice)}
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
