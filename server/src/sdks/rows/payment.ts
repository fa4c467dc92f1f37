import type { Sdk } from '../sdk';
import { activity, CUSTOM_TAB, forResult, linkedActivity, OPAQUE, relays, TRANSLUCENT, waits } from './notation';

const STRIPE_SHEET = 'com.stripe.android.paymentsheet.PaymentSheetActivity';
const STRIPE_BROWSER = 'com.stripe.android.payments.StripeBrowserLauncherActivity';
const STRIPE_RETURN = 'com.stripe.android.payments.StripeBrowserProxyReturnActivity';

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

export const PAYMENT: readonly Sdk[] = [
  {
    name: 'Stripe',
    purpose: 'payment',
    credit: {
      source: 'github.com/stripe/stripe-android, paymentsheet and payments-core',
      version: 'manifests at 032d881 and 0398c10',
    },
    maven: ['com.stripe:stripe-android'],
    npm: ['@stripe/stripe-react-native'],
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
  { ...adyenDropIn('com.adyen.checkout.dropin.internal.ui.DropInActivity', '5.20.0'), npm: ['@adyen/react-native'] },
  { ...adyenDropIn('com.adyen.checkout.dropin.ui.DropInActivity', '4.13.5'), lastMajor: 4 },
];
