<?xml version="1.0" encoding="utf-8"?>
<!-- suppressesSpellChecker is left out: it would also silence Deft’s own spell checker. -->
<input-method xmlns:android="http://schemas.android.com/apk/res/android"
    android:settingsActivity="dev.deft.keyboard.app.SettingsActivity"
    android:supportsInlineSuggestions="true"
    android:supportsSwitchingToNextInputMethod="true">
    <subtype
        android:imeSubtypeMode="keyboard"
        android:isAsciiCapable="true"
        android:label="@string/app_name"
        android:overridesImplicitlyEnabledSubtype="true" />
</input-method>
