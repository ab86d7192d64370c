<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M5,16L10,7l4.5,10L19.5,8"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
    <path
        android:fillColor="#000"
        android:pathData="M3.9,16a1.1,1.1 0 1 0 2.2,0a1.1,1.1 0 1 0 -2.2,0zM8.9,7a1.1,1.1 0 1 0 2.2,0a1.1,1.1 0 1 0 -2.2,0zM13.4,17a1.1,1.1 0 1 0 2.2,0a1.1,1.1 0 1 0 -2.2,0zM18.4,8a1.1,1.1 0 1 0 2.2,0a1.1,1.1 0 1 0 -2.2,0z"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
