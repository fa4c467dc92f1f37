<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.links">
  <uses-sdk android:minSdkVersion="21" android:targetSdkVersion="36" />
  <application>
    <activity android:name=".Main" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".Reader" android:exported="true">
      <intent-filter>
        <action android:name="com.example.READ" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name=".Skimmer" android:exported="true">
      <intent-filter>
        <action android:name="com.example.READ" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name=".Private" android:exported="false">
      <intent-filter>
        <action android:name="com.example.PRIVATE" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
    <activity android:name=".Site" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.BROWSABLE" />
        <data android:scheme="https" android:host="*.example.com" android:pathPrefix="/item" />
      </intent-filter>
    </activity>
    <activity android:name=".Port" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.BROWSABLE" />
        <data android:scheme="https" android:host="port.test" android:port="8443" />
      </intent-filter>
    </activity>
    <activity android:name=".Pdf" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.BROWSABLE" />
        <data android:scheme="https" android:host="glob.test" android:pathPattern=".*\\.pdf" />
      </intent-filter>
    </activity>
    <activity android:name=".Suffix" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.BROWSABLE" />
        <data android:scheme="https" android:host="suffix.test" android:pathSuffix=".png" />
      </intent-filter>
    </activity>
    <activity android:name=".Digits" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <category android:name="android.intent.category.BROWSABLE" />
        <data android:scheme="https" android:host="digits.test" android:pathAdvancedPattern="/[0-9]+" />
      </intent-filter>
    </activity>
    <activity android:name=".Share" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.SEND" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:mimeType="image/*" />
      </intent-filter>
    </activity>
    <activity android:name=".Dotless" android:exported="true">
      <intent-filter>
        <action android:name="ping" />
        <category android:name="android.intent.category.DEFAULT" />
      </intent-filter>
    </activity>
  </application>
</manifest>
