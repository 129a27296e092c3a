import { setTimeout as sleep } from 'node:timers/promises';
import type { Response } from 'express';
import { topics } from '../platform/events';
import type { Services } from '../platform/services';
import type { RenderedDraws } from './rendered-draws';
import { NO_DRAW, patchBetween, type ShownDraw } from './shown-draw';
import { Viewer, type Showing, type Update } from './viewer';

const PING_MS = 25_000;
/** Results that come in a burst are shown together. */
const PAUSE_MS = 200;

/** Those who watch one draw. */
interface Room {
  readonly viewers: Set<Viewer>;
  readonly emptied: AbortController;
  latest?: Update;
}

/**
 * Everyone who has a public page open on this process. A change is read and rendered once for all who watch that
 * draw. Past the limit on open streams, a page gets the current view and is told to ask again later.
 */
export class DrawStreams {
  private readonly rooms = new Map<string, Room>();
  private count = 0;

  constructor(
    private readonly services: Pick<Services, 'config' | 'events' | 'log'>,
    private readonly draws: RenderedDraws,
    private readonly closing: AbortSignal,
  ) {
    const pings = setInterval(() => this.everyone().forEach((viewer) => viewer.ping()), PING_MS).unref();
    closing.addEventListener('abort', () => {
      clearInterval(pings);
      for (const viewer of this.everyone()) viewer.end();
    });
  }

  async admit(publicId: string, showing: Showing, response: Response): Promise<void> {
    // A reader who left while the request waited its turn would never be counted out.
    if (response.destroyed) return;
    // A process that is stopping sends them straight back, to another or to its successor.
    if (this.closing.aborted) return new Viewer(response, showing).end();
    if (this.count >= this.services.config.limits.pageViewers) {
      const latest = this.rooms.get(publicId)?.latest ?? { draw: await this.draws.page(publicId) };
      const viewer = new Viewer(response, showing);
      viewer.show(latest);
      return viewer.endForNow();
    }

    const viewer = new Viewer(response, showing);
    const room = this.rooms.get(publicId) ?? this.open(publicId);
    room.viewers.add(viewer);
    this.count++;
    response.on('close', () => {
      this.count--;
      room.viewers.delete(viewer);
      if (room.viewers.size === 0) this.close(publicId, room);
    });
    if (room.latest) viewer.show(room.latest);
  }

  private open(publicId: string): Room {
    const room: Room = { viewers: new Set(), emptied: new AbortController() };
    this.rooms.set(publicId, room);
    void this.follow(publicId, room).then(
      () => this.close(publicId, room, (viewer) => viewer.endForNow()),
      (error: unknown) => {
        this.services.log.warn({ err: error }, 'Could not follow a published draw');
        this.close(publicId, room, (viewer) => viewer.end());
      },
    );
    return room;
  }

  private close(publicId: string, room: Room, dismiss?: (viewer: Viewer) => void): void {
    if (this.rooms.get(publicId) === room) this.rooms.delete(publicId);
    room.emptied.abort();
    if (dismiss) room.viewers.forEach(dismiss);
  }

  /** Ends when the room is empty or the draw is no longer published. */
  private async follow(publicId: string, room: Room): Promise<void> {
    const show = (draw: ShownDraw): void => {
      const before = room.latest?.draw;
      if (before?.version === draw.version) return;
      room.latest = { draw, patch: before && { from: before.version, event: patchBetween(before, draw) } };
      for (const viewer of room.viewers) viewer.show(room.latest);
    };
    const found = await this.draws.findPublished(publicId);
    if (!found) return show(NO_DRAW);

    const watched = [topics.tournament(found.tournamentId), topics.bracket(found.bracketId)];
    const changes = this.services.events.watch(watched, room.emptied.signal);
    while (room.latest?.draw !== NO_DRAW && !(await changes.next()).done) {
      show(await this.draws.page(publicId));
      await sleep(PAUSE_MS);
    }
  }

  private everyone(): Viewer[] {
    return [...this.rooms.values()].flatMap(({ viewers }) => [...viewers]);
  }
}
