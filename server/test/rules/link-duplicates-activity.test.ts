import { activity, DETAIL, ICON, LAUNCHER, LINK, SHARE } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('link-duplicates-activity', {
  singleTop: [
    [activity('Main', '«android:launchMode="singleTop"»', ICON + LINK)],
    { severity: 'warning', fixes: ['Use singleTask: keeps one Main, but the icon will close the screens above it'] },
  ],
  'standard by default, with a share': [
    [`<activity «android:name=".Main"» android:exported="true">${ICON + SHARE}</activity>`],
    { severity: 'warning', message: 'A share from' },
  ],
  'when the user must choose': [
    [activity('Main', '«android:launchMode="singleTop"»', ICON + LINK), activity('Other', '', LINK)],
    { severity: 'warning' },
  ],
  'a link that browsers cannot follow': [
    [activity('Main', '«android:launchMode="singleTop"»', ICON + LINK.replace('BROWSABLE', 'INFO'))],
    { severity: 'info' },
  ],
  singleTask: [[activity('Main', 'android:launchMode="singleTask"', ICON + LINK)]],
  'a link to an inner screen': [[LAUNCHER, activity('Product', '', LINK)]],
  'guarded by isTaskRoot': [
    [activity('Main', '', ICON + LINK)],
    { code: 'class Main : Activity() { override fun onCreate(b: Bundle?) { if (!isTaskRoot) finish() } }' },
  ],
  'forwards and finishes': [
    [activity('Main', '', ICON + LINK), DETAIL],
    {
      code: 'class Main : Activity() {\n override fun onCreate(b: Bundle?) {\n startActivity(Intent(this, Detail::class.java))\n finish()\n }\n}',
    },
  ],
});
