import { Menu } from 'electron';
import type { Language } from '../../shared/languages.ts';
import type { HttpService } from '../api/http-service.ts';
import { speakerFor } from '../app/say.ts';
import { ownUser } from '../app/time-style.ts';
import { applicationMenu } from './platform/application-menu.ts';

/** Sets the application's menu, and sets it anew when the user's language changes. */
export function showApplicationMenu({ context, events }: HttpService): void {
  let shownLanguage: Language | undefined;
  const draw = (): void => {
    const user = ownUser(context);
    if (user.language === shownLanguage) return;
    shownLanguage = user.language;
    Menu.setApplicationMenu(Menu.buildFromTemplate(applicationMenu(process.platform, speakerFor(user))));
  };
  events.subscribe(({ type }) => type === 'settings_changed' && draw());
  draw();
}
