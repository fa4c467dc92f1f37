import type { Sdk } from '../sdk';
import { MERGED_WITH_ADVERTS, MERGED_WITH_CHECKOUT } from './merged';
import { activity, CUSTOM_TAB, forResult, linkedActivity, OPAQUE, relays, start, TRANSLUCENT, waits } from './notation';

const STRIPE_SHEET = 'com.stripe.android.paymentsheet.PaymentSheetActivity';
const STRIPE_BROWSER = 'com.stripe.android.payments.StripeBrowserLauncherActivity';
const STRIPE_RETURN = 'com.stripe.android.payments.StripeBrowserProxyReturnActivity';
const BRAINTREE = 'com.braintreepayments.api.DropInActivity';
const BRAINTREE_5 = 'com.braintreepayments.api.dropin.DropInActivity';
const BILLING = 'com.android.billingclient.api.ProxyBillingActivity';
const PAYWALL = 'com.revenuecat.purchases.ui.revenuecatui.activity.PaywallActivity';
const RAZORPAY = 'com.razorpay.CheckoutActivity';

/** Adyen moved the class in version 5, and changed nothing else that matters to tasks. */
function adyenDropIn(name: string, version: string): Sdk {
  return {
    name: 'Adyen Drop-in',
    purpose: 'payment',
    credit: { source: 'github.com/Adyen/adyen-android, drop-in', version },
    maven: ['com.adyen.checkout:drop-in'],
    activities: linkedActivity(
      name,
      { launchMode: 'singleTask', ...TRANSLUCENT },
      { scheme: 'adyencheckout', host: '${applicationId}' },
    ),
    entries: [forResult(name)],
    screens: [{ name, leadsTo: [CUSTOM_TAB], awaitsRedirect: true }],
  };
}

function braintreeCardCheck(name: string, version: string): Sdk {
  return {
    name: 'Braintree 3D Secure',
    purpose: 'payment',
    credit: { source: 'github.com/braintree/braintree_android, ThreeDSecure', version },
    maven: ['com.braintreepayments.api:three-d-secure'],
    activities: activity(name, TRANSLUCENT),
    entries: [forResult(name)],
  };
}

export const PAYMENT: readonly Sdk[] = [
  {
    name: 'Stripe',
    purpose: 'payment',
    credit: {
      source: 'github.com/stripe/stripe-android, paymentsheet and payments-core',
      version: 'manifests at 032d881 and 0398c10, starts at 0424e78, 03bbe24 and 1795981',
    },
    maven: ['com.stripe:stripe-android'],
    npm: ['@stripe/stripe-react-native', '@capacitor-community/stripe'],
    pub: ['flutter_stripe'],
    activities:
      activity(STRIPE_SHEET, TRANSLUCENT) +
      activity('com.stripe.android.view.PaymentAuthWebViewActivity', OPAQUE) +
      activity(STRIPE_BROWSER, { launchMode: 'singleTask', ...TRANSLUCENT }) +
      linkedActivity(
        STRIPE_RETURN,
        { launchMode: 'singleTask', ...TRANSLUCENT },
        { scheme: 'stripesdk', host: 'payment_return_url', path: '/${applicationId}' },
      ),
    entries: [forResult(STRIPE_SHEET), forResult(STRIPE_BROWSER)],
    screens: [waits(STRIPE_BROWSER, forResult('@CustomTab')), relays(STRIPE_RETURN, STRIPE_BROWSER)],
  },
  {
    ...adyenDropIn('com.adyen.checkout.dropin.internal.ui.DropInActivity', '5.20.0'),
    npm: ['@adyen/react-native'],
    pub: ['adyen_checkout'],
  },
  { ...adyenDropIn('com.adyen.checkout.dropin.ui.DropInActivity', '4.13.5'), lastMajor: 4 },
  {
    name: 'Braintree Drop-in',
    purpose: 'payment',
    credit: { source: 'github.com/braintree/braintree-android-drop-in', version: '6.17.0, at 07a34d5' },
    maven: ['com.braintreepayments.api:drop-in'],
    pub: ['flutter_braintree'],
    activities: linkedActivity(
      BRAINTREE,
      { launchMode: 'singleTask', ...TRANSLUCENT },
      { scheme: '${applicationId}.braintree' },
    ),
    entries: [forResult(BRAINTREE)],
    screens: [{ name: BRAINTREE, leadsTo: [CUSTOM_TAB], awaitsRedirect: true }],
  },
  {
    name: 'Braintree Drop-in',
    purpose: 'payment',
    credit: { source: 'github.com/braintree/braintree-android-drop-in', version: '5.4.2' },
    lastMajor: 5,
    maven: ['com.braintreepayments.api:drop-in'],
    activities: activity(BRAINTREE_5, TRANSLUCENT),
    entries: [forResult(BRAINTREE_5)],
  },
  braintreeCardCheck('com.braintreepayments.api.threedsecure.ThreeDSecureActivity', '5.30.0, at 6c32508'),
  { ...braintreeCardCheck('com.braintreepayments.api.ThreeDSecureActivity', '4.49.1'), lastMajor: 4 },
  // These two have no activity: the page opens on the app's own, and the redirect comes to a filter of the app's.
  {
    name: 'Braintree PayPal',
    purpose: 'payment',
    credit: {
      source: 'github.com/braintree/braintree_android and browser-switch-android',
      version: '5.30.0 and 3.5.1',
    },
    maven: ['com.braintreepayments.api:paypal', 'com.braintreepayments.api:local-payment'],
    activities: '',
    entries: [start('@CustomTab', 'CLEAR_TOP')],
  },
  {
    name: 'PayPal',
    purpose: 'payment',
    credit: { source: 'github.com/paypal/paypal-android', version: '2.3.0, at 1d89bb9' },
    maven: ['com.paypal.android:paypal-web-payments', 'com.paypal.android:card-payments'],
    activities: '',
    entries: [CUSTOM_TAB],
  },
  {
    name: 'Play Billing',
    purpose: 'payment',
    credit: { ...MERGED_WITH_ADVERTS, version: `8.3.0, ${MERGED_WITH_ADVERTS.version}` },
    maven: [
      'com.android.billingclient:billing',
      'com.android.billingclient:billing-ktx',
      'com.revenuecat.purchases:purchases',
    ],
    npm: ['react-native-purchases', '@revenuecat/purchases-capacitor', 'react-native-iap'],
    pub: ['in_app_purchase', 'purchases_flutter'],
    cordova: ['cordova-plugin-purchase'],
    activities: activity(BILLING, TRANSLUCENT) + activity(`${BILLING}V2`, TRANSLUCENT),
    entries: [start(BILLING)],
    startsUnread: true,
  },
  {
    name: 'RevenueCat Paywalls',
    purpose: 'payment',
    credit: { source: 'github.com/RevenueCat/purchases-android, ui/revenuecatui', version: 'at 4980371' },
    maven: ['com.revenuecat.purchases:purchases-ui'],
    npm: ['react-native-purchases-ui'],
    pub: ['purchases_ui_flutter'],
    // A paywall can be a composable or a view instead.
    oftenUnused: true,
    activities: activity(PAYWALL),
    entries: [forResult(PAYWALL)],
  },
  {
    name: 'Razorpay',
    purpose: 'payment',
    credit: {
      source: `${MERGED_WITH_CHECKOUT.source}, and github.com/razorpay/razorpay-flutter`,
      version: `${MERGED_WITH_CHECKOUT.version}, and 1.3.5`,
    },
    maven: ['com.razorpay:checkout'],
    npm: ['react-native-razorpay', 'capacitor-razorpay'],
    pub: ['razorpay_flutter'],
    cordova: ['com.razorpay.cordova'],
    activities: activity(RAZORPAY),
    entries: [forResult(RAZORPAY)],
  },
];
