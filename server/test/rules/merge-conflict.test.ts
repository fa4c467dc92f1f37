import { activity, LAUNCHER, manifest } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('merge-conflict', {
  'with a build type': [
    [LAUNCHER, activity('Detail', 'android:launchMode="singleTop"')],
    {
      variant: 'debug',
      files: { '/app/src/debug/AndroidManifest.xml': manifest(activity('Detail', '«android:launchMode="standard"»')) },
      severity: 'error',
      message: 'The build fails: launchMode of Detail is "standard" here and "singleTop" in main',
      fixes: ['Keep this value, with tools:replace'],
    },
  ],
  'settled by tools:replace': [
    [LAUNCHER, activity('Detail', 'android:launchMode="singleTop"')],
    {
      variant: 'debug',
      files: {
        '/app/src/debug/AndroidManifest.xml': manifest(
          activity('Detail', 'android:launchMode="standard" tools:replace="android:launchMode"'),
        ),
      },
    },
  ],
});
