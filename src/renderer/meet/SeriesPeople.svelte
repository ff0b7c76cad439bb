<script lang="ts">
  import { formatDate } from '../../shared/time-style.ts';
  import { MINUTE_MS } from '../../shared/units.ts';
  import { parseWallTime } from '../../shared/wall-clock.ts';
  import type { OutputOf } from '../lib/api.svelte.ts';
  import { clockTime, hoursAndMinutes, style, weekday } from '../lib/format.ts';
  import { t } from '../lib/say.svelte.ts';
  import type { Pick } from './picks.svelte.ts';

  interface Props {
    attendees: NonNullable<OutputOf<'meeting_series'>['attendees']>;
    names: string[];
    picks: Pick[];
    weeks: number;
    minutes: number;
  }

  const { attendees, names, picks, weeks, minutes }: Props = $props();

  function verdict(withinHours: number): string {
    if (withinHours === weeks) return t('Always in work hours');
    return withinHours === 0
      ? t('Outside work every week')
      : t('Outside work {outside} of {count, plural, one {# week} other {# weeks}}', {
          outside: weeks - withinHours,
          count: weeks,
        });
  }
</script>

<ul aria-label={t("Each person's time")}>
  {#each attendees as { label, spells, withinHours }, index (index)}
    <li>
      <div class="who">
        <span class="name">
          <strong class="clipped" title={label}>{names[index]}</strong>
          {#if picks[index]?.optional}<span class="muted small">{t('optional')}</span>{/if}
        </span>
        <span class="small" class:muted={withinHours === weeks} class:warning={withinHours < weeks}>
          {verdict(withinHours)}
        </span>
      </div>
      <div class="spells">
        {#each spells as { startLocal, meetings, outsideMinutes }, position (startLocal)}
          {@const localMs = parseWallTime(startLocal)}
          {@const isAsVerdict = withinHours === 0 && outsideMinutes === minutes}
          <div class="spell" class:outside={outsideMinutes > 0} style:flex-grow={meetings}>
            <span>{weekday(localMs)} {clockTime(localMs)}</span>
            <span class="remarks small">
              <span class="muted">
                {#if spells.length === 1}{t('every week')}{:else if position === 0}{t('at first')}{:else}{t(
                    'from {date}',
                    { date: formatDate(localMs, style(), 'noWeekday') },
                  )}{/if}
              </span>
              {#if outsideMinutes > 0 && !isAsVerdict}
                <span class="warning">
                  {t('{length} outside work', { length: hoursAndMinutes(outsideMinutes * MINUTE_MS) })}
                </span>
              {/if}
            </span>
          </div>
        {:else}
          <div class="spell muted">{t('A different local time each week')}</div>
        {/each}
      </div>
    </li>
  {/each}
</ul>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: grid;
    grid-template-columns: 190px minmax(0, 1fr);
    align-items: center;
    gap: 6px 14px;
    padding: 6px 0;
    border-top: 1px solid var(--line);
  }

  .who {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  .name,
  .remarks {
    display: flex;
    align-items: baseline;
    gap: 0 8px;
  }

  .remarks {
    flex-wrap: wrap;
  }

  .spells {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }

  .spell {
    display: flex;
    flex: 1 1 132px;
    flex-direction: column;
    padding: 3px 9px;
    border-left: 3px solid var(--working);
    border-radius: 4px;
    background: var(--raised);
    font-variant-numeric: tabular-nums;
  }

  .spell span {
    white-space: nowrap;
  }

  .outside {
    border-color: var(--warning);
  }

  .spell.muted {
    border-color: var(--outline);
  }

  @media (max-width: 620px) {
    li {
      grid-template-columns: minmax(0, 1fr);
    }

    .who {
      grid-template-columns: minmax(0, 1fr) auto;
      align-items: baseline;
      gap: 8px;
    }

    .spell {
      flex-basis: 100%;
      flex-direction: row;
      align-items: baseline;
      gap: 8px;
    }
  }
</style>
