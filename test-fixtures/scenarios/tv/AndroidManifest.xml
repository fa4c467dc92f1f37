<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.tv">
  <uses-sdk android:minSdkVersion="21" android:targetSdkVersion="36" />
  <application>
    <activity android:name=".Browse" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LEANBACK_LAUNCHER" />
      </intent-filter>
    </activity>
    <activity-alias android:name=".Kids" android:targetActivity=".Browse" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LEANBACK_LAUNCHER" />
      </intent-filter>
    </activity-alias>
    <activity android:name=".Film" />
  </application>
</manifest>
