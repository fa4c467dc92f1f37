import { activity, alias, DETAIL, HOME, ICON } from '../support/app';
import { testRule } from '../support/rule-tester';

testRule('single-instance-launcher', {
  'with another screen': [
    [activity('Main', '«android:launchMode="singleInstance"»', ICON), DETAIL],
    {
      severity: 'warning',
      fixes: ['Use singleTop for Main'],
    },
  ],
  'alone, behind an alias': [
    [activity('Main', '«android:launchMode="singleInstance"»'), alias('Icon', 'Main', '', ICON)],
    { severity: 'warning', message: 'Custom Tab' },
  ],
  'a Home screen': [[activity('Main', 'android:launchMode="singleInstance"', HOME), DETAIL]],
  'a splash that is gone at once leaves only a card': [
    [activity('Splash', '«android:launchMode="singleInstance"» android:noHistory="true"', ICON), DETAIL],
    { severity: 'info', message: 'two cards in Recents' },
  ],
});
