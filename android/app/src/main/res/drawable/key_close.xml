<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M6.5,6.5l11,11M17.5,6.5l-11,11"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
