const NAVIGATION =
  /startActivit|Intent\b|FLAG_ACTIVITY_|ForActivityResult|isTaskRoot|registerReceiver|Activity(?:(?:::|\.)class\b|")|\bfinish(?:Affinity|AndRemoveTask)?\(\)|PictureInPicture/;

/** A class that has a superclass, and so may be a component or the base of one. Android passes those no arguments. */
const SUBCLASS =
  /\bclass\s+\w+(?:<[^(){}]{0,200}>)?(?:\s+extends\s|(?:\(\))?\s*:[^(){}=]{1,200}\(\s*(?:\)|R\.layout))|[:,]\s*[\w.]*(?:Activity|Fragment|Service|Receiver|Application|AppWidgetProvider)\w{0,20}(?:<[^(){}]{0,200}>)?\(/;

export function isCodeFile(file: string): boolean {
  return file.endsWith('.kt') || file.endsWith('.java');
}

/** Whether a file may say anything about navigation. It errs towards yes. */
export function isWorthParsing(text: string): boolean {
  return NAVIGATION.test(text) || SUBCLASS.test(text);
}
