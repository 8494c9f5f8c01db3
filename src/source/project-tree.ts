import { posix } from 'node:path'
import { isInExcludedFolder, isUnlisted, MAX_FILE_BYTES } from './kinds.js'
import { readLeniently, type JsonObject } from './manifest.js'
import { below, foldersAround, isOutside, joinPaths } from './paths.js'
import { decode } from './text.js'
import type { Tree, TreeEntry } from './tree.js'

/** A tree seen from a project's folder in it. Paths of the files around the project start with `../`. */
export class ProjectTree {
  /** What lies in the project's folder, by its path from there. */
  readonly own = new Map<string, TreeEntry>()
  private readonly texts = new Map<string, string | undefined>()

  constructor(
    private readonly tree: Tree,
    readonly prefix: string
  ) {
    for (const entry of tree.entries.values()) {
      const path = below(prefix, entry.path)
      if (path !== undefined && !isUnlisted(path)) this.own.set(path, entry)
    }
  }

  /** The regular files of the whole tree that lie in no excluded folder. */
  allFiles(): string[] {
    const files = [...this.tree.entries.values()].filter(entry => entry.kind === 'file')
    return files.map(entry => this.fromProject(entry.path)).filter(path => this.isListed(path))
  }

  /** The project's folder ('') and those around it (`..`, `../..`), as far as the tree goes. */
  enclosingFolders(): string[] {
    const around = foldersAround(this.prefix).map(folder => this.fromProject(folder))
    return ['', ...around.reverse()]
  }

  entry(path: string): TreeEntry | undefined {
    return this.own.get(path) ?? this.tree.entries.get(this.fromRoot(path))
  }

  /** The shortest spelling of a path: `../shop/srv` is `srv` for the project in `shop`. */
  normalize(path: string): string {
    const fromRoot = this.fromRoot(path)
    return isOutside(fromRoot) ? joinPaths(path) : this.fromProject(fromRoot)
  }

  fromRoot(path: string): string {
    return joinPaths(this.prefix, path)
  }

  fromProject(path: string): string {
    return below(this.prefix, path) ?? posix.relative(`/${this.prefix}`, `/${path}`)
  }

  isFile(path: string): boolean {
    return this.entry(path)?.kind === 'file' && this.isListed(path)
  }

  isOversized(path: string): boolean {
    const entry = this.entry(path)
    return entry !== undefined && (entry.size ?? this.tree.bytes(entry.path)?.length ?? 0) > MAX_FILE_BYTES
  }

  /** Fetches these files in bulk, except those that are missing or known to be oversized. */
  async load(paths: Iterable<string>): Promise<void> {
    const entries = [...new Set(paths)].flatMap(path => this.entry(path) ?? [])
    const wanted = entries.filter(entry => entry.kind === 'file' && (entry.size ?? 0) <= MAX_FILE_BYTES)
    if (wanted.length > 0) await this.tree.load(wanted.map(entry => entry.path))
  }

  /** Undefined for a file that is missing, binary, oversized or not loaded. */
  text(path: string): string | undefined {
    if (this.texts.has(path)) return this.texts.get(path)
    const bytes = this.isFile(path) && !this.isOversized(path) ? this.tree.bytes(this.fromRoot(path)) : undefined
    if (!bytes) return undefined
    this.texts.set(path, decode(bytes))
    return this.texts.get(path)
  }

  json(path: string): JsonObject {
    return readLeniently(this.text(path))
  }

  private isListed(path: string): boolean {
    return !isInExcludedFolder(path) && !isUnlisted(path)
  }
}
