<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.icons">
  <uses-sdk android:minSdkVersion="21" android:targetSdkVersion="36" />
  <application>
    <activity android:name=".Main" android:exported="true" />
    <activity-alias android:name=".Icon" android:targetActivity=".Main" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity-alias>
  </application>
</manifest>
