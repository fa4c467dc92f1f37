<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.broken">
  <application>
    <!-- backstack-ignore invalid-parent -->
    <activity android:name=".Pay" android:launchMode="SingleTop" />
  </application>
</manifest>
