import { activity, LAUNCHER, LINK } from '../support/app';
import { testRule } from '../support/rule-tester';

const DEFAULT_SEARCHABLE =
  '<meta-data android:name="android.app.default_searchable" android:value="com.example.Results" />';
const SEARCHABLE =
  '<intent-filter><action android:name="android.intent.action.SEARCH" /></intent-filter>' +
  '<meta-data android:name="android.app.searchable" android:resource="@xml/searchable" />';
const RESULTS = activity('Results', '', SEARCHABLE);
const reader = (children) => `<activity «android:name=".Reader"» android:exported="true">${children}</activity>`;
const leaves = { severity: 'info', message: "Search results leave Reader's task" };

const DIALOG = `
  class Reader : AppCompatActivity() {
    override fun onOptionsItemSelected(item: MenuItem) = when (item.itemId) {
      R.id.find -> onSearchRequested()
      else -> super.onOptionsItemSelected(item)
    }
  }`;

testRule('search-leaves-task', {
  'Kotlin: the search dialog': [
    [LAUNCHER, reader(LINK + DEFAULT_SEARCHABLE), RESULTS],
    { kotlin: DIALOG, ...leaves, mend: { '".Reader"': '".Reader" android:launchMode="singleTask"' } },
  ],
  "Java: a SearchView, and the application's default": [
    [DEFAULT_SEARCHABLE, LAUNCHER, reader(LINK), RESULTS],
    {
      java: `
        public class Reader extends Activity {
          @Override public boolean onCreateOptionsMenu(Menu menu) {
            SearchManager manager = (SearchManager) getSystemService(Context.SEARCH_SERVICE);
            SearchView view = (SearchView) menu.findItem(R.id.find).getActionView();
            view.setSearchableInfo(manager.getSearchableInfo(getComponentName()));
            return true;
          }
        }`,
      ...leaves,
    },
  ],
  'Kotlin: a SearchView that names the results screen': [
    [LAUNCHER, reader(LINK), RESULTS],
    {
      kotlin: `
        class Reader : AppCompatActivity() {
          fun bind(view: SearchView, manager: SearchManager) =
            view.setSearchableInfo(manager.getSearchableInfo(ComponentName(this, Results::class.java)))
        }`,
      ...leaves,
    },
  ],
  'Kotlin: a screen that only the app opens': [
    [LAUNCHER, activity('Reader', '', DEFAULT_SEARCHABLE), RESULTS],
    { kotlin: DIALOG },
  ],
  'Java: a screen that never searches': [
    [LAUNCHER, activity('Reader', '', LINK + DEFAULT_SEARCHABLE), RESULTS],
    { java: 'public class Reader extends Activity {}' },
  ],
});
