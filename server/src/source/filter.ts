const NAVIGATION =
  /startActivit|\bgetActivity\s*\(\s*[^\s)]|\bIntent\b|Intent\s*\(|ForActivityResult|isTaskRoot|registerReceiver|Activity(?:::|\.)class\b/;

const COMPONENT = '(?:Activity|Fragment|Service|Receiver|Application|AppWidgetProvider)';

/** A class that is named like a component, or extends one that is. */
const COMPONENT_CLASS = new RegExp(
  `\\b(?:class\\s+\\w*(?:Activity|Fragment)\\b|extends\\s+[\\w.]*${COMPONENT})|[:,]\\s*[\\w.]*${COMPONENT}\\w{0,20}(?:<[^(){}]{0,200}>)?\\(`,
);

export function isCodeFile(file: string): boolean {
  return file.endsWith('.kt') || file.endsWith('.java');
}

/** Whether a file may say anything about navigation. It errs towards yes. */
export function isWorthParsing(text: string): boolean {
  return NAVIGATION.test(text) || COMPONENT_CLASS.test(text);
}
