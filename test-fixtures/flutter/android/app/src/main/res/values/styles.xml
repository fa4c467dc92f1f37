<resources>
    <style name="LaunchTheme" parent="@android:style/Theme.Light.NoTitleBar" />
</resources>
