<script lang="ts">
  import { app, changeSettings } from '../lib/settings.svelte.ts';
  import Check from '../ui/Check.svelte';

  const { hint }: { hint: string } = $props();
</script>

<div>
  <Check
    label="Earth only"
    bind:checked={() => app.settings?.earthOnly ?? false, (earthOnly) => changeSettings({ earthOnly })}
  />
  <p class="muted small">{hint}</p>
</div>
