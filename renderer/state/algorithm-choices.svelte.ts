// What is typed in the Advanced fold, and the search settings that follow from it.
import { searchSettings, type SearchSettings } from '../../electron/contract/plan-records.ts';
import { plainText } from '../../electron/domain/text/number.ts';
import { PARAMETERS_OF, type ParameterName } from '../../solver/model/parameters.ts';
import type { Algorithm } from '../../solver/model/run.ts';

type Limit = 'seed' | 'seconds';

class Choices {
  algorithm = $state<Algorithm>('auto');
  /** As typed. A blank is the default. They outlast a change of algorithm. */
  texts = $state<Partial<Record<ParameterName | Limit, string>>>({});

  /** Only those that the algorithm reads. A bad value stays in, so that the search refuses it. */
  readonly parameters = $derived<Record<string, string>>(
    Object.fromEntries(
      PARAMETERS_OF[this.algorithm]
        .map((name) => [name, plainText(this.texts[name] ?? '')])
        .filter(([, text]) => text !== ''),
    ),
  );

  /** Holds nothing that is at its default. */
  readonly settings = $derived.by(() => {
    const settings: Partial<SearchSettings> = {};
    if (this.algorithm !== 'auto') settings.algorithm = this.algorithm;
    if (Object.keys(this.parameters).length > 0) settings.parameters = this.parameters;
    for (const limit of ['seed', 'seconds'] as const) {
      const value = this.read(limit);
      if (typeof value === 'number') settings[limit] = value;
    }
    return settings;
  });

  read(limit: Limit): number | 'blank' | 'bad' {
    const text = plainText(this.texts[limit] ?? '');
    if (text === '') return 'blank';
    return searchSettings.shape[limit].safeParse(Number(text)).data ?? 'bad';
  }

  reset(): void {
    this.algorithm = 'auto';
    this.texts = {};
  }
}

export const choices = new Choices();
