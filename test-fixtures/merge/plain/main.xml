<!-- expect: Login excludeFromRecents=true launchMode=singleTask noHistory=true com.example.OPEN org.lib.OPEN; Help -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools" package="com.example">
    <application>
        <activity android:name="org.lib.Login" android:excludeFromRecents="true"><intent-filter><action android:name="com.example.OPEN" /></intent-filter></activity>
    </application>
</manifest>
