<script lang="ts">
  import { t } from '../lib/say.svelte.ts';
  import { app, changeSettings } from '../lib/settings.svelte.ts';
  import Check from '../ui/Check.svelte';

  const { hint }: { hint: string } = $props();
</script>

<div>
  <Check
    label={t('Earth only')}
    bind:checked={() => app.settings?.earthOnly ?? false, (earthOnly) => changeSettings({ earthOnly })}
  />
  <p class="muted small">{hint}</p>
</div>
