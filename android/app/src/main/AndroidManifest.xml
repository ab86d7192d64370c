<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android">

    <!-- For a vibration of a chosen strength. Android grants it at install, and it reveals nothing. -->
    <uses-permission android:name="android.permission.VIBRATE" />

    <!-- From Android 11 an app sees only the parts of other apps that it names: voice keyboards, and the personal dictionary. -->
    <queries>
        <intent>
            <action android:name="android.view.InputMethod" />
        </intent>
        <provider android:authorities="user_dictionary" />
    </queries>

    <application
        android:allowBackup="false"
        android:dataExtractionRules="@xml/data_extraction_rules"
        android:fullBackupContent="false"
        android:icon="@mipmap/ic_launcher"
        android:label="@string/app_name"
        android:localeConfig="@xml/locales"
        android:supportsRtl="true"
        android:theme="@style/AppTheme">

        <service
            android:name=".DeftService"
            android:directBootAware="true"
            android:exported="true"
            android:permission="android.permission.BIND_INPUT_METHOD">
            <intent-filter>
                <action android:name="android.view.InputMethod" />
            </intent-filter>
            <meta-data
                android:name="android.view.im"
                android:resource="@xml/method" />
        </service>

        <activity
            android:name=".app.SetupActivity"
            android:configChanges="orientation|screenSize|screenLayout|smallestScreenSize|keyboard|keyboardHidden"
            android:exported="true">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>

        <!-- Exported so that Android's keyboard and spell checker settings can open it. -->
        <activity
            android:name=".app.SettingsActivity"
            android:configChanges="orientation|screenSize|screenLayout|smallestScreenSize|keyboard|keyboardHidden"
            android:exported="true" />

        <service
            android:name=".app.SpellChecker"
            android:exported="true"
            android:label="@string/spell_checker_name"
            android:permission="android.permission.BIND_TEXT_SERVICE">
            <intent-filter>
                <action android:name="android.service.textservice.SpellCheckerService" />
            </intent-filter>
            <meta-data
                android:name="android.view.textservice.scs"
                android:resource="@xml/spell_checker" />
        </service>
    </application>
</manifest>
