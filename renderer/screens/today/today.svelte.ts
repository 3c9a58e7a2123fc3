// Which date and view the Today screen shows. Both are kept while another screen is open.
import { api } from '../../bridge.ts';
import { navigation } from '../../state/navigation.svelte.ts';
import { scenarios } from '../../state/scenarios.svelte.ts';
import { attempt } from '../../ui/toasts.svelte.ts';
import { Delivery } from '../sheets/delivery.svelte.ts';

export const VIEWS = ['day', 'calendar', 'past', 'crews'] as const;

class Today extends Delivery {
  view = $state<(typeof VIEWS)[number]>('day');

  /** On a date of a term-break run: whether the daily milk is shown in its place. */
  showsDailyMilk = $state(false);

  showDay(date: string, showsDailyMilk = false): void {
    this.showsDailyMilk = showsDailyMilk;
    this.date = date;
    this.view = 'day';
  }

  /** An office with a routine starts its morning here. */
  async openIfInUse(): Promise<void> {
    this.readClock();
    const scenarioId = scenarios.id;
    if (scenarioId === undefined) return;
    const day = await attempt(() => api.getDay({ scenarioId, date: this.date }));
    if (day?.routinePlanId && navigation.screen === 'schools') navigation.go('today');
  }
}

export const today = new Today();
