import { alias, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('unknown-alias-target', {
  'a slip': [
    [LAUNCHER, '<activity-alias android:name=".Gold" «android:targetActivity=".Mian"» />'],
    { severity: 'error', fixes: ['Use .Main'] },
  ],
  "a binary library's class": [
    [LAUNCHER, '<activity-alias android:name=".Gold" android:targetActivity="org.sdk.Login" />'],
  ],
  'the rest of the app is not in view': [[alias('Gold', 'Main')]],
});
