// The stored extracts and tile files, which of them is shown, and an import under way.
import type { Coverage, Extract, ExtractOutcome } from '../../electron/contract/extracts.ts';
import { STREETS, type MapFault, type Maps, type OrFault } from '../../electron/contract/maps.ts';
import { api, onEvent } from '../bridge.ts';
import { attempt } from '../ui/toasts.svelte.ts';
import { Latest } from './latest.svelte.ts';
import { navigation } from './navigation.svelte.ts';
import { scenarios } from './scenarios.svelte.ts';

class StoredMaps {
  extracts = $state.raw<Extract[]>([]);
  #maps = $state.raw<Maps>({ chosen: STREETS, tileFiles: [], shown: null });
  /** A fault that was found while drawing the map. */
  #broken = $state.raw<MapFault | null>(null);
  importing = $state.raw<{ fileName: string; done: number } | null>(null);
  /** The Settings screen is to scroll to its Maps part. */
  wanted = false;
  isLoaded = $state(false);
  #loading: Promise<void> | undefined;
  /** Answers may overtake one another, and an older one must not replace a newer. */
  #refreshes = 0;
  #answered = 0;

  // As text, so that a refresh that changes nothing redraws nothing.
  readonly #shownText = $derived(JSON.stringify(this.#broken ? null : this.#maps.shown));
  readonly shown: Maps['shown'] = $derived(JSON.parse(this.#shownText));
  readonly chosen = $derived(this.#maps.chosen);
  readonly tileFiles = $derived(this.#maps.tileFiles);
  readonly isEmpty = $derived(this.extracts.length + this.tileFiles.length === 0);

  /** Why the chosen map is not shown. */
  readonly fault = $derived.by((): MapFault | null => {
    const file = this.tileFiles.find(({ id }) => id === this.chosen);
    return file && 'fault' in file ? file.fault : this.#broken;
  });

  constructor() {
    onEvent('extractsChanged', () => void this.refresh());
    onEvent('extractProgress', (progress) => {
      if (this.importing) this.importing = progress;
    });
  }

  load(): Promise<void> {
    return (this.#loading ??= this.refresh());
  }

  async refresh(): Promise<void> {
    const turn = ++this.#refreshes;
    const answers = await attempt(() => Promise.all([api.listExtracts(), api.getMaps()]));
    if (answers && turn > this.#answered) {
      [this.extracts, this.#maps] = answers;
      [this.#broken, this.#answered] = [null, turn];
    }
    this.isLoaded = true;
  }

  async #adopt(change: () => Promise<OrFault<Maps>>): Promise<MapFault | null> {
    const maps = await attempt(change);
    if (maps && 'fault' in maps) return maps.fault;
    if (maps) [this.#maps, this.#broken] = [maps, null];
    return null;
  }

  /** If the answer is a fault, switches to the built-in map and shows why. */
  unlessBroken<Answer extends object>(answer: OrFault<Answer>): Answer | null {
    if (!('fault' in answer)) return answer;
    // A tile of a map that has just been removed may still be on its way.
    if (this.#maps.shown) this.#broken = answer.fault;
    return null;
  }

  async choose(mapId: string): Promise<void> {
    await this.#adopt(() => api.chooseMap({ mapId }));
  }

  addTileFile(path: string, replacing?: string): Promise<MapFault | null> {
    return this.#adopt(() => api.addTileFile({ path, replacing }));
  }

  async removeTileFile(mapId: string): Promise<void> {
    await this.#adopt(() => api.removeTileFile({ mapId }));
  }

  /** Undefined if the call itself failed, which has then been shown. */
  async importExtract(
    fileName: string,
    start: () => Promise<ExtractOutcome>,
  ): Promise<ExtractOutcome | undefined> {
    this.importing = { fileName, done: 0 };
    const outcome = await attempt(start);
    if (outcome && 'extract' in outcome) await this.choose(STREETS);
    this.importing = null;
    return outcome;
  }

  showSettings(): void {
    this.wanted = true;
    navigation.go('settings');
  }
}

export const maps = new StoredMaps();

/** How the open scenario lies in the extracts. Call it as a component starts. */
export function watchCoverage(): () => Coverage | undefined {
  const question = $derived(
    scenarios.current && maps.extracts.length > 0 ? { scenarioId: scenarios.current.id } : null,
  );
  const latest = new Latest(() => question, api.getCoverage);
  return () => (question ? latest.last?.answer : undefined);
}
