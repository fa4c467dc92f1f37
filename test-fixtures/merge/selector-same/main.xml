<!-- expect: Help -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools" package="com.example">
    <application>
        <activity android:name="org.lib.Login" tools:node="remove" tools:selector="org.lib" />
    </application>
</manifest>
