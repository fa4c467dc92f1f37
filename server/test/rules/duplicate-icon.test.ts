import { activity, alias, ICON, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

const marked = (name, attributes) => alias(name, 'Main', attributes, ICON).replace(/android:name="\.\w+"/, '«$&»');

testRule('duplicate-icon', {
  'an alias beside the launcher': [
    [LAUNCHER, marked('Gold', 'android:icon="@mipmap/gold"')],
    {
      severity: 'warning',
      message: 'shows 2 icons for Main',
      mend: { '".Gold"': '".Gold" android:enabled="false"' },
    },
  ],
  'once for several aliases, even if the code switches them later': [
    [activity('Main'), alias('Plain', 'Main', '', ICON), marked('Gold', ''), alias('Dark', 'Main', '', ICON)],
    {
      kotlin: `
        class Main : Activity() {
          fun hideGold() = packageManager.setComponentEnabledSetting(ComponentName(this, "com.example.Gold"), 2, 1)
        }`,
      severity: 'warning',
      message: /3 icons for Main.*Gold and Dark/,
    },
  ],
  'one enabled alias of several': [
    [activity('Main'), alias('Plain', 'Main', '', ICON), alias('Gold', 'Main', 'android:enabled="false"', ICON)],
  ],
  'an alias with a label of its own': [[LAUNCHER, alias('Scan', 'Main', 'android:label="Scan"', ICON)]],
  'an alias that may be disabled': [[LAUNCHER, alias('Gold', 'Main', 'android:enabled="${gold}"', ICON)]],
  'an icon for the TV': [[LAUNCHER, alias('Tv', 'Main', '', ICON.replace('LAUNCHER', 'LEANBACK_LAUNCHER'))]],
});
