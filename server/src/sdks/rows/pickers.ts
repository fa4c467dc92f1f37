import type { Sdk } from '../sdk';
import { activity, forResult, OPAQUE } from './notation';

const UCROP = 'com.yalantis.ucrop.UCropActivity';
const CROPPER = 'com.canhub.cropper.CropImageActivity';
const EXPO_CROPPER = 'expo.modules.imagepicker.ExpoCropImageActivity';
const ZXING = 'com.journeyapps.barcodescanner.CaptureActivity';

/** Asks the camera or the system's picker for a result, from the app's own activity. */
const ASKS_ANOTHER_APP = { purpose: 'picker', activities: '', entries: [forResult('@Other')] } as const;

export const PICKERS: readonly Sdk[] = [
  {
    name: 'uCrop',
    purpose: 'picker',
    credit: { source: 'github.com/Yalantis/uCrop', version: '2.2.9' },
    maven: ['com.github.yalantis:ucrop'],
    pub: ['image_cropper'],
    activities: '',
    appDeclares: [UCROP],
    entries: [forResult(UCROP)],
  },
  {
    name: 'react-native-image-crop-picker',
    purpose: 'picker',
    credit: { source: 'github.com/ivpusic/react-native-image-crop-picker', version: '0.51.0, at 64f6581' },
    npm: ['react-native-image-crop-picker'],
    activities: activity(UCROP, OPAQUE),
    entries: [forResult('@Other'), forResult(UCROP)],
  },
  {
    name: 'Android Image Cropper',
    purpose: 'picker',
    credit: { source: 'github.com/CanHub/Android-Image-Cropper, cropper', version: '4.7.0, at e10601a' },
    maven: ['com.vanniktech:android-image-cropper'],
    // Its view works in any activity.
    oftenUnused: true,
    activities: activity(CROPPER, { exported: true }),
    entries: [forResult(CROPPER)],
  },
  {
    name: 'ZXing Embedded',
    purpose: 'picker',
    credit: { source: 'github.com/journeyapps/zxing-android-embedded', version: '4.3.0, at d09b7c7' },
    maven: ['com.journeyapps:zxing-android-embedded'],
    // So do its view and its encoder.
    oftenUnused: true,
    activities: activity(ZXING, { clearTaskOnLaunch: true, ...OPAQUE }),
    // It spells the second flag by its old name, CLEAR_WHEN_TASK_RESET.
    entries: [forResult(ZXING, 'CLEAR_TOP', 'NEW_DOCUMENT')],
  },
  {
    name: 'expo-image-picker',
    purpose: 'picker',
    credit: { source: 'npm expo-image-picker, android', version: '58.0.10' },
    npm: ['expo-image-picker'],
    activities: activity(EXPO_CROPPER, OPAQUE),
    entries: [forResult('@Other'), forResult(EXPO_CROPPER)],
  },
  {
    name: 'image_picker',
    credit: { source: 'github.com/flutter/packages, image_picker_android', version: '0.8.13+20' },
    pub: ['image_picker'],
    ...ASKS_ANOTHER_APP,
  },
  {
    name: 'file_picker',
    credit: { source: 'github.com/miguelpruivo/flutter_file_picker', version: '12.0.0' },
    pub: ['file_picker'],
    ...ASKS_ANOTHER_APP,
  },
  {
    name: 'react-native-image-picker',
    credit: { source: 'github.com/react-native-image-picker/react-native-image-picker', version: '8.2.1' },
    npm: ['react-native-image-picker'],
    ...ASKS_ANOTHER_APP,
  },
  {
    name: 'Capacitor Camera',
    credit: { source: 'github.com/ionic-team/capacitor-plugins, camera', version: '8.0.2' },
    npm: ['@capacitor/camera'],
    ...ASKS_ANOTHER_APP,
  },
  {
    name: 'cordova-plugin-camera',
    credit: { source: 'github.com/apache/cordova-plugin-camera', version: '9.0.0-dev, at dd39592' },
    cordova: ['cordova-plugin-camera'],
    ...ASKS_ANOTHER_APP,
  },
];
