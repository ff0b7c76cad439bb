<script lang="ts" module>
  import type { InputOf } from '../lib/api.svelte.ts';

  export type Configuration = Omit<InputOf<'solar_configuration'>, 'date' | 'bodies' | 'vsw'>;
  export type Drawing = Omit<InputOf<'solar_plot'>, keyof InputOf<'solar_configuration'>>;
</script>

<script lang="ts">
  import { msgWithId } from '../../shared/message.ts';
  import type { ApiError } from '../lib/api.svelte.ts';
  import { say, t } from '../lib/say.svelte.ts';
  import Check from '../ui/Check.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';

  interface Props {
    configuration: Configuration;
    drawing: Drawing;
    error: ApiError | undefined;
  }

  let { configuration = $bindable(), drawing = $bindable(), error }: Props = $props();

  const sector = $state<{ from?: number; to?: number; fromVsw?: number; toVsw?: number }>({});
  const errorOf = (field: string): string | undefined => (error?.field?.startsWith(field) ? error.message : undefined);
  const pair = (first?: number, second?: number): number[] | undefined =>
    first === undefined || second === undefined ? undefined : [first, second];

  $effect(() => {
    drawing.longSector = pair(sector.from, sector.to);
    drawing.longSectorVsw = pair(sector.fromVsw, sector.toVsw ?? sector.fromVsw);
  });
</script>

{#snippet check(name: 'plotSpirals' | 'delayLines' | 'plotSunBodyLine' | 'transparent', label: string)}
  <Check {label} bind:checked={() => drawing[name] ?? false, (isOn) => (drawing[name] = isOn)} />
{/snippet}

<details>
  <summary>{t('Options')}</summary>
  <div class="fields checks">
    {@render check('plotSpirals', t('Parker spirals'))}
    {@render check('delayLines', t('Delay lines'))}
    {@render check('plotSunBodyLine', t('Lines from the Sun'))}
    {@render check('transparent', t('No background'))}
    <Check
      label={t('Differential rotation')}
      bind:checked={() => configuration.diffRot ?? true, (isOn) => (configuration.diffRot = isOn)}
    />
  </div>
  <div class="fields">
    <SelectField
      label={t('Longitudes')}
      options={[
        ['Carrington', t('Carrington')],
        ['Stonyhurst', t('Stonyhurst')],
      ]}
      bind:value={configuration.coordSys}
    />
    <SelectField
      label={t('Markers')}
      options={[
        ['none', say(msgWithId('markers.plain', 'Plain'))],
        ['numbers', t('Numbers')],
        ['letters', t('Letters')],
      ]}
      bind:value={drawing.markers}
    />
    <SelectField
      label={t('Distances')}
      options={[
        ['linear', t('To scale')],
        ['sqrt', t('Compressed')],
      ]}
      bind:value={drawing.radialScale}
    />
    <NumberField
      label={t("Earth's direction, °")}
      placeholder="270"
      bind:value={drawing.longOffset}
      error={errorOf('longOffset')}
    />
    <NumberField
      label={t('Default wind, km/s')}
      placeholder="400"
      bind:value={configuration.defaultVsw}
      error={errorOf('defaultVsw')}
    />
    <NumberField
      label={t('Footpoints, solar radii')}
      placeholder="1"
      bind:value={configuration.targetSolarRadius}
      error={errorOf('targetSolarRadius')}
    />
    <NumberField
      label={t('Reference longitude')}
      bind:value={configuration.referenceLong}
      error={errorOf('referenceLong')}
    />
    <NumberField
      label={t('Reference latitude')}
      bind:value={configuration.referenceLat}
      error={errorOf('referenceLat')}
    />
    <NumberField
      label={t('Reference wind')}
      placeholder="400"
      bind:value={drawing.referenceVsw}
      error={errorOf('referenceVsw')}
    />
    <NumberField
      label={t('Background spirals')}
      placeholder={say(msgWithId('spirals.none', 'None'))}
      bind:value={
        () => drawing.backgroundSpirals?.count,
        (count) => (drawing.backgroundSpirals = count ? { count, alpha: 0.5 } : undefined)
      }
      error={errorOf('backgroundSpirals')}
    />
    <NumberField label={t('Sector from, °')} bind:value={sector.from} error={errorOf('longSector[0')} />
    <NumberField label={t('Sector to, °')} bind:value={sector.to} error={errorOf('longSector[1')} />
    <NumberField
      label={t('Wind at its start')}
      placeholder={say(msgWithId('sector.straight', 'Straight'))}
      bind:value={sector.fromVsw}
      error={errorOf('longSectorVsw[0')}
    />
    <NumberField label={t('Wind at its end')} bind:value={sector.toVsw} error={errorOf('longSectorVsw[1')} />
    <TextField
      label={t('Sector colour')}
      type="color"
      bind:value={() => drawing.longSectorColor ?? '#ff0000', (colour) => (drawing.longSectorColor = colour)}
    />
    <NumberField
      label={t('Sector opacity')}
      placeholder="0.5"
      bind:value={drawing.longSectorAlpha}
      error={errorOf('longSectorAlpha')}
    />
    <NumberField label={t('Saved width, px')} placeholder="900" bind:value={drawing.width} />
    <NumberField label={t('Saved height, px')} placeholder="660" bind:value={drawing.height} />
  </div>
</details>

<style>
  .fields {
    margin-top: 10px;
  }

  .checks {
    row-gap: 0;
    --field-width: 160px;
  }

  details :global(input[type='color']) {
    width: 100%;
    padding: 3px;
  }
</style>
