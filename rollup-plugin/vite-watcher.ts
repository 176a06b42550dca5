import { resolve } from 'node:path';
import { normalizePath } from '@rollup/pluginutils';
import type { DevEnvironment, EnvironmentModuleNode, ViteDevServer } from 'vite';
import type { Watched } from '../compiler/node/index.js';
import { ChangePoller, isAffected } from '../compiler/node/index.js';
import { idOfFile } from './module-ids.js';

/** A dev server's module graph knows neither a file that was just added, nor the files of a grammar that failed. */
export class ServerWatcher {
  readonly #watched = new Map<string, Watched>();
  readonly #poller = new ChangePoller((grammar) => this.#announce(grammar));

  constructor(private readonly server: ViteDevServer) {
    // With no hot updates, as in Vitest, a change to the grammar itself is all that anything listens for.
    if (server.config.server.hmr !== false) return;
    server.watcher.on('all', (_event, file) => {
      for (const grammar of this.#affectedBy(file)) if (idOfFile(grammar) !== file) this.#announce(grammar);
    });
  }

  track(grammar: string, watched: Watched): void {
    if (this.server.config.server.watch === null) return;
    this.#watched.set(grammar, watched);
    this.#poller.track(grammar, watched);
    this.server.watcher.add(watched.listings.map(({ folder }) => folder));
  }

  /** The modules of the grammars that a hot update of `file` must take in. */
  modulesFor(file: string, { moduleGraph }: DevEnvironment): EnvironmentModuleNode[] {
    return this.#affectedBy(file).flatMap((grammar) => [
      ...(moduleGraph.getModulesByFile(normalizePath(idOfFile(grammar))) ?? []),
    ]);
  }

  close(): void {
    this.#poller.close();
  }

  #affectedBy(file: string): string[] {
    const path = resolve(file);
    const affected = [...this.#watched].filter(
      ([grammar, watched]) => path === idOfFile(grammar) || isAffected(watched, path),
    );
    for (const [grammar, watched] of affected) this.#poller.track(grammar, watched);
    return affected.map(([grammar]) => grammar);
  }

  #announce(grammar: string): void {
    this.server.watcher.emit('change', idOfFile(grammar));
  }
}
