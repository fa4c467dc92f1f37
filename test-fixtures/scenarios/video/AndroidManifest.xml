<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.video">
  <uses-sdk android:minSdkVersion="21" android:targetSdkVersion="36" />
  <application>
    <activity android:name=".Main" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Radio" android:exported="true" android:taskAffinity=":radio" android:supportsPictureInPicture="true" android:configChanges="screenSize|smallestScreenSize|screenLayout|orientation">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Video" android:supportsPictureInPicture="true" android:configChanges="screenSize|smallestScreenSize|screenLayout|orientation" />
    <activity android:name=".Call" android:launchMode="singleTask" android:taskAffinity=":call" android:supportsPictureInPicture="true" android:configChanges="screenSize|smallestScreenSize|screenLayout|orientation" />
    <activity android:name=".Fragile" android:supportsPictureInPicture="true" />
    <activity android:name=".Inbox" android:launchMode="singleTask" />
    <activity android:name=".Page" />
  </application>
</manifest>
