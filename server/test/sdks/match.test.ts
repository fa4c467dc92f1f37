import { expect, test } from 'vitest';
import { classesOf, frameworkOf, isDebugScreen, sdkDeclaring, sdksFor } from '../../src/sdks/match';
import { FRAMEWORKS } from '../../src/sdks/tables';

const maven = (name, version) => ({ kind: 'maven', name, version });
const namesFor = (...dependencies) => sdksFor(dependencies).map(({ name }) => name);

const ADYEN = 'com.adyen.checkout:drop-in';
const ADYEN_4 = 'com.adyen.checkout.dropin.ui.DropInActivity';
const ADYEN_5 = 'com.adyen.checkout.dropin.internal.ui.DropInActivity';

test.each([
  ['3.8.2', ADYEN_4],
  ['4.7.0', ADYEN_4],
  ['4.+', ADYEN_4],
  ['5.0.0-beta01', ADYEN_5],
  ['40.0.0', ADYEN_5],
  ['latest.release', ADYEN_5],
  [undefined, ADYEN_5],
])('version %s picks the row of %s', (version, name) => {
  expect(sdksFor([maven(ADYEN, version)]).flatMap(classesOf)).toEqual([name]);
});

test('a stated version outweighs a wrapper', () => {
  const wrapper = { kind: 'npm', name: '@adyen/react-native' };
  expect(sdksFor([wrapper, maven(ADYEN, '4.13.0')]).flatMap(classesOf)).toEqual([ADYEN_4]);
});

test("a wrapper's own version picks no older row", () => {
  expect(sdksFor([{ kind: 'pub', name: 'adyen_checkout', version: '1.11.0' }]).flatMap(classesOf)).toEqual([ADYEN_5]);
});

test('an SDK and its wrapper count once', () => {
  expect(namesFor({ kind: 'pub', name: 'flutter_appauth' }, maven('net.openid:appauth'))).toEqual(['AppAuth']);
});

test('a name matches whole, in any case, and only in its own registry', () => {
  expect(namesFor(maven('com.github.Yalantis:ucrop'))).toEqual(['uCrop']);
  expect(namesFor(maven('com.google.android.gms:play-services-ads-identifier'))).toEqual([]);
  expect(namesFor({ kind: 'npm', name: 'flutter_appauth' }, { kind: 'npm', name: 'constructor' })).toEqual([]);
});

test("Cordova's plugins match as npm packages too", () => {
  expect(namesFor({ kind: 'npm', name: 'cordova-plugin-purchase' })).toEqual(['Play Billing']);
});

test('an activity that two rows share shows the one that claims less', () => {
  expect(sdkDeclaring('com.facebook.FacebookActivity')).toMatchObject({ name: 'Facebook SDK', oftenUnused: true });
  expect(sdkDeclaring('com.yalantis.ucrop.UCropActivity').name).toBe('uCrop');
  expect(sdkDeclaring('com.example.FacebookActivity')).toBeUndefined();
});

test.each(FRAMEWORKS)('$name is found by each of its classes', (framework) => {
  for (const name of framework.classes) expect(frameworkOf(name)).toBe(framework);
});

test("a class of the app's is no framework's and no debug screen, whatever it is called", () => {
  expect(frameworkOf('com.example.ReactActivity')).toBeUndefined();
  expect(isDebugScreen('com.example.leakcanary.Main')).toBe(false);
  expect(isDebugScreen('leakcanary.internal.activity.LeakActivity')).toBe(true);
});
