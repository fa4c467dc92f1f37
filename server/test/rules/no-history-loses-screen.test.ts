import { activity, DETAIL, ICON, LAUNCHER, LINK } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('no-history-loses-screen', {
  'on a login screen': [[LAUNCHER, activity('Login', '«android:noHistory="true"»')], { severity: 'info' }],
  'on a splash': [[activity('Splash', 'android:noHistory="true"', ICON), DETAIL]],
  'on a link handler': [[LAUNCHER, activity('Open', 'android:noHistory="true"', LINK)]],
  'Java: NO_HISTORY on a Custom Tab, in a helper': [
    [LAUNCHER],
    {
      java: `
        public class Main extends AppCompatActivity { public void onSignIn(View view) { Tabs.open(this, Auth.page()); } }
        final class Tabs {
          static void open(Activity from, Uri page) {
            CustomTabsIntent tab = new CustomTabsIntent.Builder().setShowTitle(true).build();
            tab.intent.setFlags(Intent.FLAG_ACTIVITY_NO_HISTORY);
            tab.«launchUrl»(from, page);
          }
        }`,
      severity: 'warning',
      message: 'closes the Custom Tab',
      mend: { 'tab.intent.setFlags(Intent.FLAG_ACTIVITY_NO_HISTORY);': '' },
    },
  ],
  'Kotlin: the same within apply': [
    [LAUNCHER],
    {
      kotlin: `
        class Main : AppCompatActivity() {
          fun signIn(page: Uri) {
            CustomTabsIntent.Builder().build().apply {
              intent.flags = Intent.FLAG_ACTIVITY_NO_HISTORY or Intent.FLAG_ACTIVITY_NEW_TASK
              «launchUrl»(this@Main, page)
            }
          }
        }`,
      severity: 'warning',
      message: 'closes the Custom Tab',
    },
  ],
});
