import { activity, LAUNCHER, MAIN } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('xml-syntax', {
  'a repeated attribute': [
    [LAUNCHER, activity('Detail', 'android:noHistory="false" «android:noHistory»="false"')],
    { severity: 'error' },
  ],
  'another kind of file': [[], { files: { [MAIN]: '<«resources» />' }, severity: 'error' }],
  'comments, CDATA and single quotes': [[LAUNCHER, "<!-- <a> --><![CDATA[ < ]]><activity android:name='.Detail' />"]],
});
