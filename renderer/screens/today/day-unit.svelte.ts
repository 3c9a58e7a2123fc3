// An accepted day names the unit as it was called then, whatever Settings say now.
import { locale } from '../../../electron/i18n/locale.ts';
import { settings } from '../../state/settings.svelte.ts';

/** Call it as a component starts. While `unit` gives undefined, the unit of Settings is shown. */
export function showUnit(unit: () => string | undefined, isInCases = (): boolean => false): void {
  $effect(() => {
    const present = settings.current.unit.trim();
    locale.unit = unit()?.trim() ?? present;
    locale.isInCases = isInCases();
    return () => Object.assign(locale, { unit: present, isInCases: false });
  });
}
