import { expect, test } from 'vitest';
import { accessibilityFaults, addPlace, clockRow, textOf, useBrowser } from '../support/browser.ts';
import { withChromium } from '../support/needs.ts';
import { earth } from '../support/places.ts';
import { startServer } from '../support/service.ts';

withChromium('days off in the interface', () => {
  const open = useBrowser();

  async function openWithOffer() {
    const { url, call, service } = await startServer();
    service.context.store.settings.change({ localWorkOffered: false });
    call('save_location', earth('Asia/Jerusalem'));
    const page = await open(url, { width: 360 });
    const holidays = () => call('list_locations').locations.at(-1).holidays;
    return { page, holidays, offer: page.getByRole('region', { name: 'Local days off' }) };
  }

  test('the offer says what it would do, takes one click, and can be undone', async () => {
    const { page, holidays, offer } = await openWithOffer();
    await offer.getByText('to 1 place').click();
    expect(await textOf(offer)).toContain('Jerusalem: works Sun–Thu · holidays of Israel');
    expect(await accessibilityFaults(page)).toEqual([]);
    await offer.getByRole('button', { name: 'Add days off' }).click();
    await offer.waitFor({ state: 'detached' });
    expect(holidays()).toBe('IL');
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect.poll(holidays).toBeUndefined();
  });

  test('the offer can be declined', async () => {
    const { holidays, offer } = await openWithOffer();
    await offer.getByRole('button', { name: 'No thanks' }).click();
    await offer.waitFor({ state: 'detached' });
    expect(holidays()).toBeUndefined();
  });

  test("the editor shows a city's own week and holidays, and turns them off", async () => {
    const { url, call } = await startServer();
    const page = await open(url);
    await addPlace(page, 'Kota Bharu');
    await clockRow(page, 'Kota Bharu').getByRole('button', { expanded: false }).click();
    const editor = page.getByRole('group', { name: 'Edit Kota Bharu' });
    await editor.getByRole('button', { name: 'Change days' }).click();
    await expect.poll(() => editor.getByLabel('Region').inputValue()).toBe('MY-03');
    expect(await editor.getByLabel('Sun', { exact: true }).isChecked()).toBe(true);
    expect(await editor.getByLabel('Fri', { exact: true }).isChecked()).toBe(false);
    await editor.getByLabel('Public holidays').selectOption('');
    await expect.poll(() => call('list_locations').locations.at(-1).holidays).toBeUndefined();
  });

  test('the clocks and Meet say which holidays are expected or unknown', async () => {
    const now = '2027-03-09T08:00Z';
    const { url, call } = await startServer({ now, zone: 'Asia/Dubai' });
    call('save_location', call('search_places', { query: 'Kabul' }).places[0].location);
    const page = await open(url, { now });
    expect(await textOf(clockRow(page, 'Dubai'))).toMatch(/Eid al-Fitr.* \(expected\)/);
    expect(await textOf(clockRow(page, 'Kabul'))).toContain('some holidays may be missing');
    await page.goto(`${url}/#meet`);
    await page.getByRole('button', { name: 'Add Kabul' }).click();
    await page.getByText('Heat map and more options').click();
    await page.getByRole('note').filter({ hasText: 'Kabul: No public holidays are known' }).waitFor();
    expect(await textOf(page.getByRole('grid'))).toContain('expected (you)');
  });
});
