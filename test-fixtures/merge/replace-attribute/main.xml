<!-- expect: Login launchMode=singleTop noHistory=true org.lib.OPEN; Help -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools" package="com.example">
    <application>
        <activity android:name="org.lib.Login" android:launchMode="singleTop" tools:replace="android:launchMode" />
    </application>
</manifest>
