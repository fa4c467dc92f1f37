const NAVIGATION =
  /startActivit|Intent\b|FLAG_ACTIVITY_|ForActivityResult|isTaskRoot|registerReceiver|Activity(?:(?:::|\.)class\b|")|finish(?:Affinity|AndRemoveTask)?\(\)|PictureInPicture|ShowWhenLocked|SHOW_WHEN_LOCKED|SDK_INT/;

/** A class that has a superclass, and so may be a component or the base of one. Android passes those no arguments. */
const SUBCLASS =
  /class\s+\w+(?:<[^(){}]{0,200}>)?(?:\s+extends\s|(?:\(\))?\s*:[^(){}=]{1,200}\(\s*(?:\)|R\.layout))|(?:Activity|Fragment|Service|Receiver|Application|AppWidgetProvider)(?:<[^(){}]{0,200}>)?\((?<=[:,]\s{0,40}[\w.<>, ]{1,200}\()/;

export function isCodeFile(file: string): boolean {
  return file.endsWith('.kt') || file.endsWith('.java');
}

/** Whether a file may say anything about navigation. It errs towards yes. */
export function isWorthParsing(text: string): boolean {
  return NAVIGATION.test(text) || SUBCLASS.test(text);
}
