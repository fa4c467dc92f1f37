/** A FileSystem over `{ '/absolute/path': text or bytes }`. Later changes to the object show through. */
export function memoryDisk(contents) {
  const below = (folder) => {
    const prefix = folder.endsWith('/') ? folder : `${folder}/`;
    return Object.keys(contents).flatMap((path) => (path.startsWith(prefix) ? [path.slice(prefix.length)] : []));
  };
  return {
    read: (path) => (path in contents ? Buffer.from(contents[path]) : null),
    kind: (path) => (path in contents ? 'file' : below(path).length ? 'folder' : null),
    realPath: (path) => path,
    list: (folder) =>
      [...new Map(below(folder).map((rest) => [rest.split('/')[0], rest.includes('/') ? 'folder' : 'file']))]
        .map(([name, kind]) => ({ name, kind, isLink: false }))
        .sort((a, b) => (a.name < b.name ? -1 : 1)),
  };
}
