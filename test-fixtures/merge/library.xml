<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools" package="org.lib">
    <application>
        <activity android:name=".Login" android:launchMode="singleTask" android:noHistory="true"><intent-filter><action android:name="org.lib.OPEN" /></intent-filter></activity>
        <activity android:name=".Help" />
    </application>
</manifest>
