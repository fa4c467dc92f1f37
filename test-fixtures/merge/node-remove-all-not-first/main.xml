<!-- expect: Main; Login launchMode=singleTask noHistory=true org.lib.OPEN; Help -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools" package="com.example">
    <application>
        <activity android:name=".Main" />
        <activity tools:node="removeAll" />
    </application>
</manifest>
