// Which file may import which: the layers, the packages that each side may use, and no circles.
import { posix } from 'node:path';

/** Each file's imports, as they are written. Files go by their paths from the root, with "/". */
export type Imports = Map<string, string[]>;

/** Within each parent, a folder may import only those before it. "a|b" do not import each other. */
const LAYERS: Record<string, string> = {
  '': 'solver electron renderer build',
  solver: 'model front|roads exact search|paper|bulk replan library',
  electron: 'contract domain i18n threads|store files geo pool studies services cli|serve|main',
  'electron/geo': 'osm tiles extracts distances|places',
  renderer: 'ui state edits|chart|map sheets screens shell',
};

const TEST = /\.test\.ts$|\/testing\//;
const IN_PAGES = /^(renderer|electron\/(contract|domain|i18n)|solver\/(model|front))\//;
const NODE_ONLY = /^(node:|piscina$|better-sqlite3$)/;

function packageFault(file: string, name: string): string | undefined {
  const isTest = TEST.test(file);
  if (file.startsWith('solver/') && !(isTest && /^(vitest|fast-check)$/.test(name))) {
    return 'the solver imports only itself';
  }
  if (isTest) return undefined;
  if (IN_PAGES.test(file) && NODE_ONLY.test(name)) return 'this code runs in pages';
  const isElectron = /^electron($|\/)/.test(name);
  return isElectron && !file.startsWith('electron/main/') ? 'only electron/main may' : undefined;
}

function layerFault(file: string, target: string): string | undefined {
  const [from, to] = [file, target].map((path) => path.split('/').slice(0, -1));
  const depth = from.findIndex((folder, at) => folder !== to[at]);
  const layers = LAYERS[from.slice(0, depth).join('/')]?.split(' ');
  if (depth < 0 || depth === to.length || !layers) return undefined;
  const [own, other] = [from, to].map((folders) =>
    layers.findIndex((layer) => layer.split('|').includes(folders[depth])),
  );
  if (own < 0 || other < 0) return 'a folder is missing from LAYERS in build/import-rules.ts';
  return other < own ? undefined : `${to[depth]} is not below ${from[depth]}`;
}

function fileFault(file: string, target: string): string | undefined {
  if (file.startsWith('solver/') && !target.startsWith('solver/')) {
    return 'the solver imports only itself';
  }
  if (TEST.test(file) || target.endsWith('.svg')) return undefined;
  if (TEST.test(target)) return file.startsWith('build/') ? undefined : 'that is for tests';
  const leavesPages = IN_PAGES.test(file) && !IN_PAGES.test(target);
  return layerFault(file, target) ?? (leavesPages ? 'this code runs in pages' : undefined);
}

const isRelative = (name: string): boolean => name.startsWith('.');
const resolve = (file: string, name: string): string => posix.join(posix.dirname(file), name);

/** One circle for each import that closes one, by a depth-first walk. */
function findCircles(imports: Imports): string[] {
  const circles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, path: string[]): void => {
    if (path.includes(file)) {
      circles.push(`A circle: ${[...path.slice(path.indexOf(file)), file].join(' → ')}`);
    } else if (!done.has(file)) {
      const names = new Set(imports.get(file)?.filter(isRelative));
      for (const name of names) visit(resolve(file, name), [...path, file]);
      done.add(file);
    }
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

export function findImportFaults(imports: Imports): string[] {
  const forbidden = [...imports].flatMap(([file, names]) =>
    names.flatMap((name) => {
      const why = isRelative(name)
        ? fileFault(file, resolve(file, name))
        : packageFault(file, name);
      return why ? [`${file} may not import ${name}: ${why}.`] : [];
    }),
  );
  return [...forbidden, ...findCircles(imports)];
}
