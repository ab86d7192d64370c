<?xml version="1.0" encoding="utf-8"?>
<spell-checker xmlns:android="http://schemas.android.com/apk/res/android"
    android:label="@string/spell_checker_name"
    android:settingsActivity="dev.deft.keyboard.app.SettingsActivity">
    <subtype android:label="@string/spell_checker_language" android:subtypeLocale="en" android:languageTag="en" />
    <subtype android:label="@string/spell_checker_language" android:subtypeLocale="de" android:languageTag="de" />
    <subtype android:label="@string/spell_checker_language" android:subtypeLocale="es" android:languageTag="es" />
    <subtype android:label="@string/spell_checker_language" android:subtypeLocale="fi" android:languageTag="fi" />
    <subtype android:label="@string/spell_checker_language" android:subtypeLocale="fr" android:languageTag="fr" />
    <subtype android:label="@string/spell_checker_language" android:subtypeLocale="it" android:languageTag="it" />
    <subtype android:label="@string/spell_checker_language" android:subtypeLocale="nl" android:languageTag="nl" />
    <subtype android:label="@string/spell_checker_language" android:subtypeLocale="pl" android:languageTag="pl" />
    <subtype android:label="@string/spell_checker_language" android:subtypeLocale="pt" android:languageTag="pt" />
    <subtype android:label="@string/spell_checker_language" android:subtypeLocale="ru" android:languageTag="ru" />
    <subtype android:label="@string/spell_checker_language" android:subtypeLocale="sv" android:languageTag="sv" />
    <subtype android:label="@string/spell_checker_language" android:subtypeLocale="tr" android:languageTag="tr" />
</spell-checker>
