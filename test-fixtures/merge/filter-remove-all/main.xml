<!-- expect: Login launchMode=singleTask noHistory=true; Help -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools" package="com.example">
    <application>
        <activity android:name="org.lib.Login"><intent-filter tools:node="removeAll" /></activity>
    </application>
</manifest>
