// How the workers of one search hand each other their best plans.
import { receiveMessageOnPort } from 'node:worker_threads';
import type { Team } from '../../solver/search/rounds.ts';
import type { Archived } from '../../solver/search/archives.ts';
import type { SearchTask } from './messages.ts';

/** Stored as the round count of a worker that has left. It is so high that nobody waits for it. */
const GONE = 0x7fffffff;

export function leaveTeam(rounds: Int32Array, worker: number): void {
  Atomics.store(rounds, worker, GONE);
  Atomics.notify(rounds, worker);
}

/** A worker posts one message a round. It reads none from a later round, so that runs can repeat. */
export function joinTeam({ worker, rounds, peers }: SearchTask): Team {
  let round = 0;
  const taken = peers.map(() => 0);

  function takeFrom(other: number, waits: boolean): Archived[] {
    const peer = peers[other];
    if (!peer) return [];
    for (let ended; waits && (ended = Atomics.load(rounds, other)) < round;)
      Atomics.wait(rounds, other, ended);
    const messages: Archived[][] = [];
    for (let got; taken[other] < round && (got = receiveMessageOnPort(peer)); taken[other]++)
      messages.push(got.message);
    return messages.flat();
  }

  function swap(news: Archived[], ended: number, waits: boolean): Archived[] {
    for (const peer of peers) peer?.postMessage(news);
    Atomics.store(rounds, worker, (round = ended));
    Atomics.notify(rounds, worker);
    return peers.flatMap((_, other) => takeFrom(other, waits));
  }

  return {
    worker,
    workers: peers.length,
    exchange: (news, waits) => swap(news, round + 1, waits),
    leave: (news) => swap(news, GONE, worker === 0),
  };
}
