import { activity, DETAIL, ICON, LAUNCHER, LINK } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('no-history-loses-screen', {
  'on a login screen': [[LAUNCHER, activity('Login', '«android:noHistory="true"»')], { severity: 'info' }],
  'on a splash': [[activity('Splash', 'android:noHistory="true"', ICON), DETAIL]],
  'on a link handler': [[LAUNCHER, activity('Open', 'android:noHistory="true"', LINK)]],
});
