import { DETAIL, LAUNCHER } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('duplicate-activity', {
  'declarations that differ': [
    [LAUNCHER, DETAIL, '<activity «android:name="com.example.Detail"» android:noHistory="true" />'],
    { severity: 'error' },
  ],
  'equal declarations, which the merger accepts': [
    [LAUNCHER, DETAIL, '<activity android:name="com.example.Detail" />'],
  ],
});
