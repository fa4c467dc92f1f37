import type { Sdk } from '../sdk';
import { MERGED_WITH_CHECKOUT } from './merged';
import { activity, CUSTOM_TAB, forResult, linkedActivity, relays, start, TRANSLUCENT, waits } from './notation';

const APPAUTH = 'net.openid.appauth.AuthorizationManagementActivity';
const APPAUTH_REDIRECT = 'net.openid.appauth.RedirectUriReceiverActivity';
const AUTH0 = 'com.auth0.android.provider.AuthenticationActivity';
const AUTH0_REDIRECT = 'com.auth0.android.provider.RedirectActivity';
const MSAL = 'com.microsoft.identity.common.internal.providers.oauth2.AuthorizationActivity';
const MSAL_REDIRECT = 'com.microsoft.identity.client.BrowserTabActivity';
const FIREBASE_IDP = 'com.google.firebase.auth.internal.GenericIdpActivity';
const FIREBASE_RECAPTCHA = 'com.google.firebase.auth.internal.RecaptchaActivity';
const FIREBASE_UI = 'com.firebase.ui.auth.FirebaseAuthActivity';
const FIREBASE_UI_KICKOFF = 'com.firebase.ui.auth.KickoffActivity';
const FIREBASE_UI_PICKER = 'com.firebase.ui.auth.ui.idp.AuthMethodPickerActivity';
const FACEBOOK = 'com.facebook.FacebookActivity';
const FACEBOOK_TAB = 'com.facebook.CustomTabMainActivity';
const FACEBOOK_REDIRECT = 'com.facebook.CustomTabActivity';
const GOOGLE = 'com.google.android.gms.auth.api.signin.internal.SignInHubActivity';
const OKTA = 'com.okta.webauthenticationui.ForegroundActivity';
const OKTA_REDIRECT = 'com.okta.webauthenticationui.RedirectActivity';
const OKTA_OIDC = 'com.okta.oidc.OktaAuthenticationActivity';
const OKTA_OIDC_REDIRECT = 'com.okta.oidc.OktaRedirectActivity';
const AMPLIFY = 'com.amplifyframework.auth.cognito.activities.CustomTabsManagerActivity';
const AMPLIFY_REDIRECT = 'com.amplifyframework.auth.cognito.activities.HostedUIRedirectActivity';
const WEB_AUTH = 'com.linusu.flutter_web_auth_2.AuthenticationManagementActivity';
const WEB_AUTH_REDIRECT = 'com.linusu.flutter_web_auth_2.CallbackActivity';
const APPLE_REDIRECT = 'com.aboutyou.dart_packages.sign_in_with_apple.SignInWithAppleCallback';

const FIREBASE_PAGE = { launchMode: 'singleTask', excludeFromRecents: true, ...TRANSLUCENT };
const OKTA_PAGE = { launchMode: 'singleTop', autoRemoveFromRecents: true, ...TRANSLUCENT };
const OKTA_RECEIVER = { launchMode: 'singleInstance', autoRemoveFromRecents: true };

/** A redirect that lands in another task is passed on by broadcast, so no screen awaits it. */
const FACEBOOK_COMMON: Omit<Sdk, 'name'> = {
  purpose: 'login',
  credit: { source: 'github.com/facebook/facebook-android-sdk, facebook-common', version: '18.3.0, at 34d41548' },
  activities:
    activity(FACEBOOK, TRANSLUCENT) +
    activity(FACEBOOK_TAB) +
    linkedActivity(FACEBOOK_REDIRECT, {}, { scheme: 'fbconnect', host: 'cct.${applicationId}' }),
  entries: [forResult(FACEBOOK)],
  screens: [
    { name: FACEBOOK, opens: forResult(FACEBOOK_TAB) },
    { name: FACEBOOK_TAB, opens: CUSTOM_TAB },
    // In truth it asks for a result, and stays until the first tab's owner has the redirect.
    relays(FACEBOOK_REDIRECT, FACEBOOK_TAB, 'CLEAR_TOP', 'SINGLE_TOP'),
  ],
};

export const LOGIN: readonly Sdk[] = [
  {
    name: 'AppAuth',
    purpose: 'login',
    credit: { source: 'github.com/openid/AppAuth-Android, library', version: '0.11.1, at 4df1eba' },
    maven: ['net.openid:appauth'],
    npm: ['react-native-app-auth', '@capacitor-community/generic-oauth2'],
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
    pub: ['auth0_flutter'],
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
  {
    name: 'MSAL',
    purpose: 'login',
    credit: {
      source: 'github.com/AzureAD/microsoft-authentication-library-for-android and its common library',
      version: '5.7.0, at d2deec3 and 8b5d9f9',
    },
    maven: ['com.microsoft.identity.client:msal'],
    npm: ['react-native-msal'],
    pub: ['msal_auth'],
    // The app adds the redirect's filter.
    activities: activity(MSAL, { launchMode: 'singleTask' }) + activity(MSAL_REDIRECT, { exported: true }),
    entries: [start(MSAL, 'NEW_TASK')],
    screens: [waits(MSAL), relays(MSAL_REDIRECT, MSAL, 'CLEAR_TOP', 'SINGLE_TOP')],
  },
  {
    name: 'Firebase Auth',
    purpose: 'login',
    credit: MERGED_WITH_CHECKOUT,
    maven: ['com.google.firebase:firebase-auth', 'com.google.firebase:firebase-auth-ktx'],
    npm: ['@react-native-firebase/auth', '@capacitor-firebase/authentication'],
    pub: ['firebase_auth'],
    // A password or a token needs no web page.
    oftenUnused: true,
    activities:
      linkedActivity(FIREBASE_IDP, FIREBASE_PAGE, { scheme: 'genericidp', host: 'firebase.auth', path: '/' }) +
      linkedActivity(FIREBASE_RECAPTCHA, FIREBASE_PAGE, { scheme: 'recaptcha', host: 'firebase.auth', path: '/' }),
    entries: [start(FIREBASE_IDP)],
    startsUnread: true,
    screens: [waits(FIREBASE_IDP)],
  },
  {
    name: 'FirebaseUI',
    purpose: 'login',
    credit: { source: 'github.com/firebase/FirebaseUI-Android, auth', version: '10.0.0-beta03, at 046afa3' },
    maven: ['com.firebaseui:firebase-ui-auth'],
    // This version is a composable first, and an activity for those who ask.
    oftenUnused: true,
    activities: activity(FIREBASE_UI),
    entries: [forResult(FIREBASE_UI)],
  },
  {
    name: 'FirebaseUI',
    purpose: 'login',
    credit: { source: 'github.com/firebase/FirebaseUI-Android, auth', version: '9.0.0' },
    lastMajor: 9,
    maven: ['com.firebaseui:firebase-ui-auth'],
    activities: activity(FIREBASE_UI_KICKOFF, TRANSLUCENT) + activity(FIREBASE_UI_PICKER),
    entries: [forResult(FIREBASE_UI_KICKOFF)],
    screens: [{ name: FIREBASE_UI_KICKOFF, opens: forResult(FIREBASE_UI_PICKER) }],
  },
  // The whole SDK is often there for its analytics alone. It comes first, as its activities do not show a login.
  {
    name: 'Facebook SDK',
    ...FACEBOOK_COMMON,
    maven: ['com.facebook.android:facebook-android-sdk'],
    npm: ['react-native-fbsdk-next'],
    cordova: ['cordova-plugin-facebook-connect'],
    oftenUnused: true,
  },
  {
    name: 'Facebook Login',
    ...FACEBOOK_COMMON,
    maven: ['com.facebook.android:facebook-login'],
    npm: ['@capacitor-community/facebook-login'],
    pub: ['flutter_facebook_auth'],
  },
  {
    name: 'Google Sign-In',
    purpose: 'login',
    credit: MERGED_WITH_CHECKOUT,
    maven: ['com.google.android.gms:play-services-auth'],
    npm: ['@react-native-google-signin/google-signin'],
    pub: ['google_sign_in'],
    // Other libraries bring the artifact, and Credential Manager signs in without this activity.
    oftenUnused: true,
    activities: activity(GOOGLE, { excludeFromRecents: true, ...TRANSLUCENT }),
    entries: [start(GOOGLE)],
    startsUnread: true,
  },
  {
    name: 'Okta',
    purpose: 'login',
    credit: { source: 'github.com/okta/okta-mobile-kotlin, web-authentication-ui', version: '3.0.0, at 5fcea37' },
    maven: ['com.okta.kotlin:web-authentication-ui'],
    activities:
      activity(OKTA, OKTA_PAGE) +
      linkedActivity(
        OKTA_REDIRECT,
        { ...OKTA_RECEIVER, ...TRANSLUCENT },
        { scheme: '${webAuthenticationRedirectScheme}' },
      ),
    placeholders: { webAuthenticationRedirectScheme: 'okta' },
    entries: [start(OKTA)],
    // A second copy hands the redirect over as well as the first.
    screens: [{ name: OKTA, opens: CUSTOM_TAB }, relays(OKTA_REDIRECT, OKTA, 'CLEAR_TOP', 'SINGLE_TOP')],
  },
  {
    name: 'Okta OIDC',
    purpose: 'login',
    credit: { source: 'github.com/okta/okta-oidc-android, library', version: '1.3.4, at c60ccc3' },
    maven: ['com.okta.android:okta-oidc-android'],
    npm: ['@okta/okta-react-native'],
    activities:
      activity(OKTA_OIDC, OKTA_PAGE) +
      linkedActivity(OKTA_OIDC_REDIRECT, OKTA_RECEIVER, { scheme: '${appAuthRedirectScheme}' }),
    placeholders: { appAuthRedirectScheme: 'okta-oidc' },
    entries: [forResult(OKTA_OIDC, 'SINGLE_TOP', 'CLEAR_TOP')],
    screens: [waits(OKTA_OIDC), relays(OKTA_OIDC_REDIRECT, OKTA_OIDC, 'CLEAR_TOP', 'SINGLE_TOP')],
  },
  {
    name: 'Amplify Auth',
    purpose: 'login',
    credit: { source: 'github.com/aws-amplify/amplify-android, aws-auth-cognito', version: '2.40.0, at 6b8bd6a' },
    maven: ['com.amplifyframework:aws-auth-cognito'],
    // Only its hosted login page needs an activity.
    oftenUnused: true,
    activities: activity(AMPLIFY, { launchMode: 'singleTask', ...TRANSLUCENT }),
    appDeclares: [AMPLIFY_REDIRECT],
    entries: [forResult(AMPLIFY)],
    screens: [waits(AMPLIFY), relays(AMPLIFY_REDIRECT, AMPLIFY, 'CLEAR_TOP', 'SINGLE_TOP')],
  },
  // Both versions hand the redirect over through a static field.
  {
    name: 'flutter_web_auth_2',
    purpose: 'login',
    credit: { source: 'github.com/ThexXTURBOXx/flutter_web_auth_2', version: '5.1.0' },
    pub: ['flutter_web_auth_2'],
    activities: activity(WEB_AUTH),
    appDeclares: [WEB_AUTH_REDIRECT],
    entries: [start(WEB_AUTH)],
    screens: [{ name: WEB_AUTH, opens: CUSTOM_TAB }, relays(WEB_AUTH_REDIRECT, WEB_AUTH, 'CLEAR_TOP', 'SINGLE_TOP')],
  },
  {
    name: 'flutter_web_auth_2',
    purpose: 'login',
    credit: { source: 'github.com/ThexXTURBOXx/flutter_web_auth_2', version: '4.1.0' },
    lastMajor: 4,
    pub: ['flutter_web_auth_2'],
    activities: '',
    appDeclares: [WEB_AUTH_REDIRECT],
    entries: [{ ...start('@CustomTab', 'SINGLE_TOP', 'NEW_TASK'), fromContext: true }],
    screens: [{ name: WEB_AUTH_REDIRECT, finishes: true }],
  },
  {
    name: 'sign_in_with_apple',
    purpose: 'login',
    credit: { source: 'github.com/aboutyou/dart_packages, sign_in_with_apple', version: '8.0.0' },
    pub: ['sign_in_with_apple'],
    // It may be there for iOS alone.
    oftenUnused: true,
    activities: '',
    appDeclares: [APPLE_REDIRECT],
    entries: [forResult('@CustomTab')],
    screens: [{ name: APPLE_REDIRECT, finishes: true }],
  },
];
