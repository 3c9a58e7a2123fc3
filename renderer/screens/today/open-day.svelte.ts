// One date of one scenario while it is on screen. It shows only what the store has confirmed.
import type { ArgumentOf } from '../../../electron/contract/call.ts';
import type {
  AcceptedDay,
  dayCalls,
  DayChanges,
  DayDraft,
  DayState,
  DaySummary,
} from '../../../electron/contract/days.ts';
import type { Roster } from '../../../electron/contract/records.ts';
import { acceptedList } from '../../../electron/domain/accepted-list.ts';
import { NO_CHANGES } from '../../../electron/domain/day-roster.ts';
import { withMilkInHand } from '../../../electron/domain/milk-ahead.ts';
import { isSame } from '../../../electron/domain/same.ts';
import { api } from '../../bridge.ts';
import { notifyStep } from '../../edits/history.ts';
import { attempt } from '../../ui/toasts.svelte.ts';
import { nameStep } from './change-names.ts';

/** Shared by all dates, so that a date that is opened again is read after its last write. */
let queue: Promise<unknown> = Promise.resolve();

export class OpenDay {
  readonly scenarioId: number;
  readonly date: string;

  /** Null until it is loaded. */
  state = $state.raw<DayState | null>(null);
  /** The last revision. */
  accepted = $state.raw<AcceptedDay | null>(null);
  earlierDays = $state.raw<DaySummary[]>([]);
  #unanswered = $state(0);
  readonly #scenarioList: () => Roster;
  /** Only of a day of a term-break run: what it delivers. */
  readonly runUnit: string | undefined;

  /** The scenario's list as it now stands, less the schools that already have this date's milk. */
  readonly presentList = $derived.by(() =>
    withMilkInHand(this.#scenarioList(), this.date, this.earlierDays),
  );

  readonly draft = $derived<DayDraft>(this.state?.draft ?? { changes: NO_CHANGES });
  readonly changes = $derived(this.draft.changes);
  readonly canUndo = $derived(this.state?.canUndo ?? false);
  readonly canRedo = $derived(this.state?.canRedo ?? false);
  readonly isBusy = $derived(this.#unanswered > 0);
  readonly isRevising = $derived(
    this.accepted !== null &&
      (this.draft.revising === true || !isSame(this.accepted.changes, this.changes)),
  );
  /** The list that the last revision was made from. */
  readonly acceptedList = $derived.by(
    () => this.accepted && acceptedList(this.accepted, this.presentList),
  );
  /** The list that the day's changes apply to. */
  readonly list = $derived.by(
    () => (!this.draft.takesList && this.acceptedList) || this.presentList,
  );

  constructor(scenarioId: number, date: string, scenarioList: () => Roster, runUnit?: string) {
    this.scenarioId = scenarioId;
    this.date = date;
    this.#scenarioList = scenarioList;
    this.runUnit = runUnit;
  }

  get #key(): { scenarioId: number; date: string } {
    return { scenarioId: this.scenarioId, date: this.date };
  }

  load(): Promise<boolean> {
    return this.#inTurn(() => this.#read());
  }

  setRoutine(planId: number): Promise<boolean> {
    return this.#inTurn(async () => {
      await api.setRoutine({ scenarioId: this.scenarioId, planId });
      this.state = await api.getDay(this.#key);
    });
  }

  /** One step of undo. `edited` is a function, so that it sees the edits before it. */
  edit(edited: (draft: DayDraft) => Partial<DayDraft>): Promise<boolean> {
    return this.#inTurn(() => this.#save({ ...this.draft, ...edited(this.draft) }));
  }

  change(changed: (changes: DayChanges) => DayChanges): Promise<boolean> {
    return this.edit(({ changes }) => ({ changes: changed(changes) }));
  }

  cancelRevision(): Promise<boolean> {
    return this.#inTurn(() => this.#save({ changes: this.accepted?.changes ?? this.changes }));
  }

  step(way: 'undo' | 'redo'): Promise<boolean> {
    return this.#inTurn(async () => {
      const before = this.draft;
      this.state = await (way === 'undo' ? api.undoDay : api.redoDay)(this.#key);
      if (isSame(before, this.draft)) return;
      const [earlier, later] = way === 'undo' ? [this.draft, before] : [before, this.draft];
      notifyStep(way, nameStep(earlier, later, this.list));
    });
  }

  /** If it fails, the draft stays as it is stored. */
  accept(request: ArgumentOf<typeof dayCalls.acceptDay>): Promise<boolean> {
    return this.#inTurn(async () => {
      await api.acceptDay(request).finally(() => this.#read());
    });
  }

  async #save(draft: DayDraft): Promise<void> {
    this.state = await api.saveDayDraft({ ...this.#key, draft });
  }

  async #read(): Promise<void> {
    const [state, days] = await Promise.all([
      api.getDay(this.#key),
      api.listDays({ scenarioId: this.scenarioId }),
    ]);
    this.accepted = state.lastRevision > 0 ? await api.getAcceptedDay(this.#key) : null;
    this.earlierDays = days.filter(({ date }) => date < this.date);
    this.state = state;
  }

  /** Answers whether the work succeeded. A failure has then been shown to the user. */
  #inTurn(work: () => Promise<void>): Promise<boolean> {
    this.#unanswered++;
    const done = queue.then(async () => {
      const succeeded = await attempt(() => work().then(() => true));
      this.#unanswered--;
      return succeeded ?? false;
    });
    queue = done;
    return done;
  }
}
