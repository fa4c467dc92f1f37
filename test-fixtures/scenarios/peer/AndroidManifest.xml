<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.peer">
  <uses-sdk android:minSdkVersion="21" android:targetSdkVersion="33" />
  <application>
    <activity android:name=".Secret" />
    <activity android:name=".Guest" android:exported="true" />
  </application>
</manifest>
