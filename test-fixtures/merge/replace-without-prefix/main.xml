<!-- expect: Login launchMode=singleTop noHistory=false org.lib.OPEN; Help -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools" package="com.example">
    <application>
        <activity android:name="org.lib.Login" android:launchMode="singleTop" android:noHistory="false" tools:replace="launchMode, noHistory" />
    </application>
</manifest>
