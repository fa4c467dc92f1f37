<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
  <uses-sdk android:minSdkVersion="21" android:targetSdkVersion="36" />
  <application>
    <activity android:name=".Main" android:exported="true">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name=".A" />
    <activity android:name=".B" />
    <activity android:name=".C" />
    <activity-alias android:name=".AliasOfA" android:targetActivity=".A" />
    <activity android:name=".Off" android:enabled="false" />
    <activity android:name=".Top" android:launchMode="singleTop" />
    <activity android:name=".Hub" android:launchMode="singleTask" />
    <activity android:name=".Solo" android:launchMode="singleInstance" />
    <activity android:name=".SoloTwo" android:launchMode="singleInstance" />
    <activity-alias android:name=".AliasOfSolo" android:targetActivity=".Solo" />
    <activity android:name=".PerTask" android:launchMode="singleInstancePerTask" />
    <activity android:name=".Own" android:taskAffinity=":own" />
    <activity android:name=".OwnTwo" android:taskAffinity=":own" />
    <activity android:name=".Loose" android:taskAffinity="" />
    <activity android:name=".Doc" android:documentLaunchMode="intoExisting" />
    <activity-alias android:name=".AliasOfDoc" android:targetActivity=".Doc" />
    <activity android:name=".Always" android:documentLaunchMode="always" android:maxRecents="2" />
    <activity-alias android:name=".AliasOfAlways" android:targetActivity=".Always" />
    <activity android:name=".Many" android:documentLaunchMode="always" />
    <activity android:name=".Never" android:documentLaunchMode="never" />
    <activity android:name=".Brief" android:noHistory="true" />
    <activity android:name=".Once" android:finishOnTaskLaunch="true" />
    <activity android:name=".Hidden" android:excludeFromRecents="true" android:taskAffinity=":hidden" />
    <activity android:name=".Passing" android:autoRemoveFromRecents="true" android:taskAffinity=":passing" />
    <activity android:name=".Giver" android:relinquishTaskIdentity="true" android:taskAffinity=":giver" />
    <activity android:name=".Rover" android:allowTaskReparenting="true" android:taskAffinity=":own" />
    <activity android:name=".RoverTop" android:allowTaskReparenting="true" android:taskAffinity=":own" android:launchMode="singleTop" />
    <activity android:name=".RoverOnce" android:allowTaskReparenting="true" android:taskAffinity=":own" android:finishOnTaskLaunch="true" />
    <activity android:name=".Glass" android:theme="@android:style/Theme.Translucent" />
    <activity android:name=".Dialog" android:theme="@android:style/Theme.Material.Dialog" />
    <activity android:name=".OverWallpaper" android:theme="@style/OverWallpaper" />
    <activity android:name=".Player" android:configChanges="orientation|screenSize|locale" />
    <activity android:name=".Upright" android:screenOrientation="portrait" />
    <activity android:name=".Remote" android:process=":remote" />
    <activity android:name=".Child" android:parentActivityName=".Main" />
    <activity android:name=".Grandchild" android:parentActivityName=".Child" />
    <activity android:name=".LooseChild" android:parentActivityName=".Main" android:taskAffinity="" />
    <activity android:name=".SoloChild" android:parentActivityName=".Main" android:launchMode="singleInstance" />
    <activity android:name=".ChildOfA" android:parentActivityName=".A" />
    <activity android:name=".ChildOfTop" android:parentActivityName=".Top" />
    <activity android:name=".ChildOfPerTask" android:parentActivityName=".PerTask" />
    <activity android:name=".ChildOfLoose" android:parentActivityName=".Loose" />
    <activity android:name=".ChildOfOff" android:parentActivityName=".Off" />
  </application>
</manifest>
