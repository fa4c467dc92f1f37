<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.old">
  <uses-sdk android:minSdkVersion="21" android:targetSdkVersion="27" />
  <application>
    <activity android:name=".Main" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".A" />
    <activity android:name=".Private" android:exported="false">
      <intent-filter>
        <action android:name="com.example.PRIVATE" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
  </application>
</manifest>
