import type { Sdk } from '../sdk';
import { activity, forResult, linkedActivity, relays, start, TRANSLUCENT, waits } from './notation';

const APPAUTH = 'net.openid.appauth.AuthorizationManagementActivity';
const APPAUTH_REDIRECT = 'net.openid.appauth.RedirectUriReceiverActivity';
const AUTH0 = 'com.auth0.android.provider.AuthenticationActivity';
const AUTH0_REDIRECT = 'com.auth0.android.provider.RedirectActivity';

export const LOGIN: readonly Sdk[] = [
  {
    name: 'AppAuth',
    purpose: 'login',
    credit: { source: 'github.com/openid/AppAuth-Android, library', version: '0.11.1, at 4df1eba' },
    maven: ['net.openid:appauth'],
    npm: ['react-native-app-auth'],
    pub: ['flutter_appauth'],
    activities:
      activity(APPAUTH, { launchMode: 'singleTask', ...TRANSLUCENT }) +
      linkedActivity(APPAUTH_REDIRECT, {}, { scheme: '${appAuthRedirectScheme}' }),
    placeholders: { appAuthRedirectScheme: 'appauth' },
    entries: [forResult(APPAUTH)],
    screens: [waits(APPAUTH), relays(APPAUTH_REDIRECT, APPAUTH, 'CLEAR_TOP', 'SINGLE_TOP')],
  },
  {
    name: 'Auth0',
    purpose: 'login',
    credit: { source: 'github.com/auth0/Auth0.Android, auth0', version: '3.18.0, at 5b86b710' },
    maven: ['com.auth0.android:auth0'],
    npm: ['react-native-auth0'],
    activities:
      activity(AUTH0, { launchMode: 'singleTask', ...TRANSLUCENT }) +
      linkedActivity(
        AUTH0_REDIRECT,
        {},
        { scheme: '${auth0Scheme}', host: '${auth0Domain}', pathPrefix: '/android/${applicationId}/callback' },
      ),
    placeholders: { auth0Scheme: 'auth0', auth0Domain: 'tenant.example' },
    entries: [start(AUTH0, 'CLEAR_TOP')],
    screens: [waits(AUTH0), relays(AUTH0_REDIRECT, AUTH0, 'CLEAR_TOP', 'SINGLE_TOP')],
  },
];
