// Plays one worker's rounds. `play` is the engine's main loop.
import type { Random } from '../model/random.ts';
import type { Archived } from './archives.ts';
import type { Budget } from './budget.ts';
import { dayAimOf } from './day-aims.ts';
import { drawStep } from './filling.ts';
import type { FrontSearch } from './front-search.ts';
import { EVENING } from './heat.ts';
import { NO_LIMIT, type FairnessLimit } from './ladder.ts';
import { memberOf, Population, type Member, type Parents } from './population.ts';
import type { Round } from './schedule.ts';

/** The workers of one search. Worker 0 reports progress and returns the plans. */
export interface Team {
  readonly worker: number;
  readonly workers: number;
  /** Hands over this worker's news, and takes the others'. With `waits`, all up to this round. */
  exchange(news: Archived[], waits: boolean): Archived[];
  /** Hands over the last news. Worker 0 waits for that of all the others. */
  leave(news: Archived[]): Archived[];
}

/** The share of a rung's children whose donor comes from a rung beside it. */
const NEIGHBOURING_DONORS = 0.4;

/** No recombination starts in this last share of its round, as it would not get far. */
const RECOMBINING_TAIL = 0.4;

/** A tightening round anneals all routes for this share, then some regions of its best plan, hotter. */
const TIGHTENING = { wholeShare: 0.4, regions: 8, hotter: { from: 1.5, to: 1.15 } };

const FILLING_BATCHES = 12;

export class Rounds {
  /** One for each rung of `limits`. */
  private readonly populations: Population[];
  private readonly search: FrontSearch;
  private readonly limits: readonly FairnessLimit[];
  private readonly team: Team;
  private readonly random: Random;

  constructor(search: FrontSearch, limits: readonly FairnessLimit[], team: Team, random: Random) {
    this.populations = limits.map(() => new Population());
    this.search = search;
    this.limits = limits;
    this.team = team;
    this.random = random;
  }

  /** With `inStep`, workers wait for each other after every round, so that a search repeats exactly. */
  play(rounds: readonly Round[], budget: Budget, inStep: boolean): void {
    const { search, team } = this;
    const { archives } = search;
    let until = 0;
    for (const round of rounds) {
      const { kind, limit } = round;
      const rung = this.limits.indexOf(limit);
      until += round.share;
      const dayMinutes = dayAimOf(search, limit, round.day);
      search.turnTo(limit, round.from, dayMinutes);
      search.tuner.spareTrucks(round.sparesTrucks ?? false);
      // A sketch has no time to press for its limit, and is content with any feasible plan.
      if (search.needsEvening(kind === 'sketch' ? NO_LIMIT : limit))
        this.evenOut(round, budget, until);

      if (kind === 'regional') search.focus();
      if (kind === 'breeding') this.breed(round, budget, until);
      else if (kind === 'recombining') this.recombine(round, budget, until);
      else if (kind === 'filling') this.fill(round, budget, until);
      else if (kind === 'tightening') this.tighten(round, budget, until);
      else budget.slide(until, round.heat, (heat) => search.anneal(heat));

      const isFounder = (kind === 'whole' || kind === 'tightening') && dayMinutes === Infinity;
      const founders = isFounder && search.best ? [{ ...search.best, rung }] : [];
      // After the last round all know the same plans, and so agree on whether to go on.
      const waits = inStep || round === rounds.at(-1);
      const news = team.exchange([...archives.takeNews(), ...founders], waits);
      archives.addNews(news);
      for (const plan of [...founders, ...news]) {
        if (plan.rung !== undefined) this.populations[plan.rung].admit(this.memberOf(plan), 0);
      }
      if (budget.isStopped()) return;
    }
  }

  private evenOut({ kind, limit }: Round, budget: Budget, until: number): void {
    const { search } = this;
    budget.slide(
      until - (1 - EVENING.share[kind]) * (until - budget.spent()),
      EVENING.heat,
      (heat) => search.evenOut(heat),
      () => search.hasMet(limit),
    );
    search.endEvening();
  }

  private tighten({ heat }: Round, budget: Budget, until: number): void {
    const { search } = this;
    const anneal = (temperature: number): void => search.anneal(temperature);
    const { wholeShare, regions, hotter } = TIGHTENING;
    budget.slide(until - (1 - wholeShare) * (until - budget.spent()), heat, anneal);
    for (let left = regions; left > 0; left--) {
      search.returnToBest();
      budget.slide(
        until - ((left - 1) / left) * (until - budget.spent()),
        { from: heat.from * hotter.from, to: heat.to * hotter.to },
        anneal,
      );
    }
  }

  /** One region after another. Each ends with a short anneal, which orders the new routes' stops. */
  private recombine({ limit, heat }: Round, budget: Budget, until: number): void {
    const { search } = this;
    const { annealer } = search;
    const lastStart = until - RECOMBINING_TAIL * (until - budget.spent());
    budget.spend(lastStart, () => {
      search.turnTo(limit);
      search.focus();
      const recombination = search.hasMet(limit) ? search.recombination() : undefined;
      if (recombination) {
        const before = annealer.iterations;
        const count = (): number => (annealer.iterations = before + recombination.iterations);
        budget.spend(
          until,
          () => (recombination.grow(), count()),
          () => recombination.isGrown,
        );
        if (budget.isStopped()) return;
        recombination.apply();
        count();
        search.archives.consider();
      }
      for (let batch = 0; batch < 16; batch++) search.anneal(heat.to);
    });
  }

  private fill({ heat }: Round, budget: Budget, until: number): void {
    const { search } = this;
    budget.spend(until, () => {
      const step = drawStep(search.archives.loadSd.items, this.limits, this.random);
      if (step) search.turnTo(step.limit, step.from);
      search.focus();
      search.cool(heat, FILLING_BATCHES);
    });
  }

  private breed({ limit, heat, progress }: Round, budget: Budget, until: number): void {
    const { search } = this;
    const rung = this.limits.indexOf(limit);
    const population = this.populations[rung];
    const admit = (plan: Archived | undefined, done: number): void => {
      if (!plan) return;
      population.admit(this.memberOf(plan), progress.from + done * (progress.to - progress.from));
    };
    admit(search.archives.cheapestWithin(limit), 0);
    budget.spend(until, (done) => {
      const parents = this.parentsOn(rung);
      if (parents) admit(search.breed(parents, heat), done);
      else search.anneal(heat.from);
    });
  }

  private parentsOn(rung: number): Parents | undefined {
    const { populations, random } = this;
    const own = populations[rung];
    const beside = [rung - 2, rung - 1, rung + 1, rung + 2].flatMap(
      (other) => populations[other]?.members ?? [],
    );
    const isAlone = own.members.length < 2;
    if (own.members.length === 0 || beside.length === 0)
      return isAlone ? undefined : own.parents(random);
    if (!isAlone && random.fraction() > NEIGHBOURING_DONORS) return own.parents(random);
    const other = beside[random.below(beside.length)];
    return [own.draw(random), other];
  }

  private memberOf(plan: Pick<Archived, 'cost' | 'tour'>): Member {
    return memberOf(plan, this.search.plan.visitCount);
  }
}
