import { expect, test } from 'vitest';
import { accessibilityFaults, useBrowser } from '../support/browser.ts';
import { addColleagues, JOURNEY_START, person } from '../support/journey.ts';
import { withChromium } from '../support/needs.ts';
import { startServer } from '../support/service.ts';

withChromium('offering times', () => {
  const open = useBrowser();

  test("14: a client in another city is offered three times, as text in the client's zone", async () => {
    const { url, call } = await startServer(JOURNEY_START);
    addColleagues(call);
    const page = await open(url, { now: JOURNEY_START.now });
    const you = person(page, 7);
    await you.click(page.getByRole('link', { name: 'Meet' }));
    await you.enter('Munich', { field: page.getByRole('combobox', { name: 'Add a person or place' }) });
    await page.getByText('Suits everyone.').waitFor();
    const suggested = page.getByRole('region', { name: 'Suggested times' });
    for (const when of ['Tue 12 Jan, 09:00', 'Tue 19 Jan, 09:00', 'Wed 13 Jan, 09:00'])
      await you.click(suggested.getByRole('checkbox', { name: `Offer ${when}` }));
    await you.click(page.getByRole('button', { name: 'Copy these times' }));
    await page.getByText('Copied').waitFor();

    // In January, Munich is six hours ahead of New York.
    const text = await page.evaluate('navigator.clipboard.readText()');
    expect(text).toMatch(
      /Tuesday 12 January, 15:00–16:00.*Wednesday 13 January, 15:00–16:00.*Tuesday 19 January, 15:00–16:00/s,
    );
    expect(text).toContain('Munich');
    expect(text).not.toContain('09:00');
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});
