// Electron labels its roles in English only, so each has a label of ours.
import type { MenuItemConstructorOptions } from 'electron';
import { msg, msgWithId, type Message, type MessageValue } from '../../../shared/message.ts';

type Item = MenuItemConstructorOptions;

const SEPARATOR: Item = { type: 'separator' };

/** The menu carries the usual shortcuts: on macOS even copy and paste depend on it. Elsewhere it stays hidden. */
export function applicationMenu(platform: NodeJS.Platform, say: (value: MessageValue) => string): Item[] {
  const item = (role: Item['role'], label: Message): Item => ({ role, label: say(label) });
  const menu = (label: MessageValue, submenu: Item[]): Item => ({ label: say(label), submenu });
  const onMac = (...items: Item[]): Item[] => (platform === 'darwin' ? items : []);
  return [
    platform === 'darwin'
      ? menu('Orrery', [
          item('about', msgWithId('menu.about', 'About Orrery')),
          SEPARATOR,
          item('services', msgWithId('menu.services', 'Services')),
          SEPARATOR,
          item('hide', msgWithId('menu.hide', 'Hide Orrery')),
          item('hideOthers', msgWithId('menu.hide_others', 'Hide Others')),
          item('unhide', msgWithId('menu.show_all', 'Show All')),
          SEPARATOR,
          item('quit', msgWithId('menu.quit_orrery', 'Quit Orrery')),
        ])
      : menu(msgWithId('menu.file', 'File'), [item('quit', msg('Quit'))]),
    menu(msgWithId('menu.edit', 'Edit'), [
      item('undo', msg('Undo')),
      item('redo', msgWithId('menu.redo', 'Redo')),
      SEPARATOR,
      item('cut', msgWithId('menu.cut', 'Cut')),
      item('copy', msg('Copy')),
      item('paste', msgWithId('menu.paste', 'Paste')),
      ...onMac(item('pasteAndMatchStyle', msgWithId('menu.paste_plain', 'Paste and Match Style'))),
      item('delete', msg('Delete')),
      item('selectAll', msgWithId('menu.select_all', 'Select All')),
      ...onMac(
        SEPARATOR,
        menu(msgWithId('menu.substitutions', 'Substitutions'), [
          item('showSubstitutions', msgWithId('menu.show_substitutions', 'Show Substitutions')),
          SEPARATOR,
          item('toggleSmartQuotes', msgWithId('menu.smart_quotes', 'Smart Quotes')),
          item('toggleSmartDashes', msgWithId('menu.smart_dashes', 'Smart Dashes')),
          item('toggleTextReplacement', msgWithId('menu.text_replacement', 'Text Replacement')),
        ]),
        menu(msgWithId('menu.speech', 'Speech'), [
          item('startSpeaking', msgWithId('menu.start_speaking', 'Start Speaking')),
          item('stopSpeaking', msgWithId('menu.stop_speaking', 'Stop Speaking')),
        ]),
      ),
    ]),
    menu(msgWithId('menu.view', 'View'), [
      item('resetZoom', msgWithId('menu.actual_size', 'Actual Size')),
      item('zoomIn', msgWithId('menu.zoom_in', 'Zoom In')),
      item('zoomOut', msgWithId('menu.zoom_out', 'Zoom Out')),
      item('togglefullscreen', msgWithId('menu.full_screen', 'Toggle Full Screen')),
    ]),
    menu(msgWithId('menu.window', 'Window'), [
      item('minimize', msgWithId('menu.minimize', 'Minimize')),
      item('close', msgWithId('menu.close_window', 'Close Window')),
    ]),
  ];
}
