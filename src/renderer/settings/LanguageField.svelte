<script lang="ts" module>
  /** A new language rebuilds the page, and this outlives it. */
  let hadFocus = false;
</script>

<script lang="ts">
  import { LANGUAGE_DETAILS, LANGUAGES, localeOf, type Language } from '../../shared/languages.ts';
  import { t, voice } from '../lib/say.svelte.ts';
  import { changeSettings } from '../lib/settings.svelte.ts';
  import SelectField from '../ui/SelectField.svelte';

  const { language }: { language: Language | null } = $props();

  const options = [
    [null, t('Follow the system')] as const,
    ...LANGUAGES.map((each) => [each, LANGUAGE_DETAILS[each].name, localeOf(each)] as const),
  ];
  const builtIn = voice.language;

  function keepFocus(field: HTMLElement): void {
    if (hadFocus) field.querySelector('select')?.focus();
  }
</script>

<!-- The focus that is lost as the old page goes is no move of the user's. -->
<div {@attach keepFocus} onfocusin={() => (hadFocus = true)} onfocusout={() => (hadFocus = voice.language !== builtIn)}>
  <SelectField
    label={t('Language')}
    hint={t('The translations are model-written, and no native speaker has checked them.')}
    {options}
    bind:value={() => language, (chosen) => changeSettings({ language: chosen })}
  />
</div>
