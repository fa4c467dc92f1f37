// A value passes two shells: the user's, which hands one string to adb, and then the phone's, which splits it.

export const SHELLS = ['sh', 'powershell', 'cmd'] as const;
export type ShellName = (typeof SHELLS)[number];

export interface Shell {
  /** Characters that cannot pass this shell as they are. The phone's shell gets them as escapes. */
  unsafe: RegExp;
  quote(text: string): string;
  comment(text: string): string;
  /** Shows an instruction and waits for Enter. */
  prompt(text: string): string;
}

/** Prose keeps only what no shell acts on, since an interactive zsh runs even a comment. */
function inert(text: string): string {
  return text.replace(/[^\p{L}\p{N} .,:/@_=+-]/gu, '_');
}

const SHELL_TABLE: Record<ShellName, Shell> = {
  sh: {
    unsafe: /[^ -~]/,
    quote: (text) => (/[$`"\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`),
    comment: (text) => `# ${inert(text)}`,
    prompt: (text) => `printf '%s ' '${inert(text)}'; read -r reply`,
  },
  // Windows PowerShell drops a double quote on the way to a program.
  powershell: {
    unsafe: /[^ -~]|"/,
    quote: (text) => `'${text.replaceAll("'", "''")}'`,
    comment: (text) => `# ${inert(text)}`,
    prompt: (text) => `Read-Host '${inert(text)}'`,
  },
  cmd: {
    unsafe: /[^ -~]|["%!]/,
    quote: (text) => `"${text}"`,
    comment: (text) => `rem ${inert(text)}`,
    prompt: (text) => `set /p "reply=${inert(text)} "`,
  },
};

export function shellNamed(name: ShellName): Shell {
  return SHELL_TABLE[name];
}

function octal(character: string): string {
  return [...new TextEncoder().encode(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
}

/** One word for the phone's shell, mksh. */
export function phoneWord({ unsafe }: Shell, word: string): string {
  if (/^[\w./:@+,-]+$/.test(word)) return word;
  if (!unsafe.test(word) && !word.includes("'")) return `'${word}'`;
  const escaped = word.replace(/./gsu, (one) => (unsafe.test(one) || `'\\`.includes(one) ? octal(one) : one));
  return `$'${escaped}'`;
}

export function adbShell(shell: Shell, phoneCommand: string): string {
  return `adb shell ${shell.quote(phoneCommand)}`;
}
