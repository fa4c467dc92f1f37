// The README as the extension carries it. VS Code's extension page follows only https links, and shows only https pictures.

const RELATIVE_LINK = /(!?)\[([^\]]*)\]\((?![a-z]+:|#)([^)]+)\)/g;
/** How to build it, which one who has installed it does not need. */
const FOR_A_CHECKOUT = /<!-- checkout -->.*?<!-- \/checkout -->\s*/gs;

/** The web address of package.json's `repository`, or undefined if it has none. */
export function homeOf({ repository }) {
  const given = repository?.url ?? repository;
  if (given === undefined) return undefined;
  const home = given.replace(/^git\+/, '').replace(/(\.git)?\/?$/, '');
  if (!home.startsWith('https://'))
    throw new Error(`The repository in package.json must be an https address, not ${given}.`);
  return home;
}

/** With no `home` there is nothing to point at, so links become text and pictures are left to the manual. */
export function forExtensionPage(whole, home) {
  const readme = whole.replace(FOR_A_CHECKOUT, '');
  if (home)
    return readme.replace(
      RELATIVE_LINK,
      (_, bang, text, path) => `${bang}[${text}](${home}/${bang ? 'raw' : 'blob'}/HEAD/${path})`,
    );
  const pointer = '> For the pictures and the manual, run **Backstack: Open Manual** from the Command Palette.';
  let pictures = 0;
  return readme.replace(RELATIVE_LINK, (_, bang, text) => (!bang ? text : pictures++ ? '' : pointer));
}
