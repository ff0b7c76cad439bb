import { app, screen, type BrowserWindow } from 'electron';
import { MINUTE_MS } from '../../shared/units.ts';
import type { MainWindow } from './main-window.ts';
import { createPageWindow, followLinksToViews, followPageHeight } from './page-window.ts';
import { popoverBounds, type Rectangle } from './platform/geometry.ts';
import { floatingWindow } from './platform/windows.ts';

const WIDTH = 350;
/** A click on the icon takes the focus, which hides the popover, and must not then show it again. */
const SAME_CLICK_MS = 250;
/** The hidden page is kept for this long, so that it shows at once. It does no work meanwhile. */
const KEPT_MS = 10 * MINUTE_MS;

export class Popover {
  readonly #mainWindow: MainWindow;
  #window: BrowserWindow | undefined;
  /** This is set from the click on, even while the page is still loading. */
  #isWanted = false;
  #height = 420;
  #place = (): void => undefined;
  #blurredMs = -Infinity;
  #discard: NodeJS.Timeout | undefined;

  constructor(mainWindow: MainWindow) {
    this.#mainWindow = mainWindow;
    app.on('will-quit', () => clearTimeout(this.#discard));
  }

  toggle(icon?: Rectangle): void {
    if (this.#isWanted) this.#hide();
    else if (performance.now() - this.#blurredMs > SAME_CLICK_MS) this.#show(icon);
  }

  #show(icon: Rectangle | undefined): void {
    clearTimeout(this.#discard);
    this.#isWanted = true;
    const pointer = screen.getCursorScreenPoint();
    const { workArea } = screen.getDisplayNearestPoint(icon?.width ? icon : pointer);
    this.#place = () =>
      this.#window?.setBounds(popoverBounds({ width: WIDTH, height: this.#height }, icon, pointer, workArea));
    const window = (this.#window ??= this.#create());
    this.#place();
    if (!window.webContents.isLoading()) window.show();
  }

  #hide(): void {
    if (!this.#isWanted) return;
    this.#isWanted = false;
    this.#window?.hide();
    this.#discard = setTimeout(() => this.#window?.destroy(), KEPT_MS);
  }

  #create(): BrowserWindow {
    const window = createPageWindow('popover', {
      ...floatingWindow(process.platform),
      width: WIDTH,
      height: this.#height,
    });
    followPageHeight(window, (height) => {
      this.#height = height;
      this.#place();
    });
    followLinksToViews(window, (route) => {
      this.#hide();
      this.#mainWindow.show(route);
    });
    window.webContents.on('before-input-event', (_event, { type, key, isComposing }) => {
      if (type === 'keyDown' && key === 'Escape' && !isComposing) this.#hide();
    });
    // On Wayland the first of these may never come.
    const show = (): void => void (this.#isWanted && !window.isVisible() && window.show());
    window.once('ready-to-show', show).webContents.on('did-stop-loading', show);
    window.on('blur', () => {
      if (this.#isWanted) this.#blurredMs = performance.now();
      this.#hide();
    });
    window.on('closed', () => {
      this.#window = undefined;
      this.#isWanted = false;
    });
    return window;
  }
}
