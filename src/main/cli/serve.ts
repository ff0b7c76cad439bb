import type { Language } from '../../shared/languages.ts';
import { msg } from '../../shared/message.ts';
import { HttpService } from '../api/http-service.ts';
import type { Options } from '../host/options.ts';
import { speakerIn } from './terminal.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Runs the service until a signal arrives or the returned function is called. */
export async function serve(options: Options, language?: Language): Promise<() => void> {
  const say = speakerIn(language);
  const service = new HttpService(options);
  const url = await service.start().catch((error: unknown) => {
    service.close();
    throw error;
  });
  const exit = (): void => {
    service.close();
    process.exit();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, exit);
  let apiUrl = `${url}/api`;
  console.log(say(msg('Orrery is at {url} (API: {apiUrl}). Press Ctrl+C to stop.', { url, apiUrl })));
  service.events.subscribe(({ type }) => {
    const moved = service.context.apiStatus().url;
    if (type !== 'status_changed' || !moved || moved === apiUrl) return;
    apiUrl = moved;
    console.log(say(msg('The API has moved to {url}.', { url: moved })));
  });
  return () => {
    for (const signal of STOP_SIGNALS) process.off(signal, exit);
    service.close();
  };
}
