<!-- expect: Main -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools" package="com.example">
    <application>
        <activity tools:node="removeAll" />
        <activity android:name=".Main" />
    </application>
</manifest>
