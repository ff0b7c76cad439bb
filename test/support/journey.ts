import type { Locator, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

/** Acts as a person would, and fails the test if that takes more than `maxSteps` clicks, shortcuts and typed entries. */
export function person(page: Page, maxSteps: number) {
  let steps = 0;
  onTestFinished(() => expect(steps).toBeLessThanOrEqual(maxSteps));
  const step = <Result>(action: Promise<Result>) => (steps++, action);
  return {
    click: (target: Locator) => step(target.click()),
    /** This stands for a click on the tray's icon. */
    goTo: (url: string) => step(page.goto(url)),
    press: (keys: string) => step(page.keyboard.press(keys)),
    choose: (select: Locator, label: string) => step(select.selectOption({ label })),
    /** Types where the focus is, or in `field`. `shown` is waited for before Enter is pressed. */
    async enter(text: string, { field = undefined, shown = undefined } = {}) {
      await step(field ? field.fill(text) : page.keyboard.insertText(text));
      await shown?.waitFor();
      await page.keyboard.press('Enter');
    },
  };
}

/** This is a Tuesday, 08:00 in New York. */
export const JOURNEY_START = { now: '2027-01-12T13:00Z', zone: 'America/New_York' };

export const COLLEAGUES = [
  'Design lead, London',
  'Support in Bangalore',
  'Security @ Tel Aviv',
  'Backend, São Paulo',
  'Sales, Pacific time',
];

/** Saves what adding the five colleagues leaves behind. */
export function addColleagues(call) {
  for (const query of COLLEAGUES)
    call('save_location', call('search_places', { query, withLabel: true }).places[0].location);
}
