<?xml version="1.0" encoding="utf-8"?>
<!-- The languages of the app’s own text, for Android’s per-app language. All but English are model-translated. -->
<locale-config xmlns:android="http://schemas.android.com/apk/res/android">
    <locale android:name="en" />
    <locale android:name="de" />
    <locale android:name="es" />
    <locale android:name="fi" />
    <locale android:name="fr" />
    <locale android:name="it" />
    <locale android:name="nl" />
    <locale android:name="pl" />
    <locale android:name="pt" />
    <locale android:name="ru" />
    <locale android:name="sv" />
    <locale android:name="tr" />
</locale-config>
