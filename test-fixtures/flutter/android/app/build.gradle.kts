plugins {
    id("com.android.application")
    id("dev.flutter.flutter-gradle-plugin")
}

android {
    namespace = "com.example.wallet"

    defaultConfig {
        applicationId = "com.example.wallet"
        minSdk = flutter.minSdkVersion
        targetSdk = flutter.targetSdkVersion
        manifestPlaceholders["loginScheme"] = "wallet"
    }
}

flutter {
    source = "../.."
}
