<!-- expect: Login launchMode=singleTask noHistory=true taskAffinity=com.example.login org.lib.OPEN; Help -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools" package="com.example">
    <application>
        <activity android:name="org.lib.Login" android:taskAffinity="${applicationId}.login" />
    </application>
</manifest>
