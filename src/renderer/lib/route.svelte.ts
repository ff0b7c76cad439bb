/** The address after the `#`: a view, and perhaps an item in it. */
class Route {
  #hash = $state(location.hash);

  constructor() {
    addEventListener('hashchange', () => (this.#hash = location.hash));
  }

  get view(): string {
    return this.#hash.slice(1).split('/')[0] ?? '';
  }

  get item(): string | undefined {
    return this.#hash.split('/')[1];
  }
}

export const route = new Route();
