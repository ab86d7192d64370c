<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M4,17.5a2.5,2.5 0 1 0 5,0a2.5,2.5 0 1 0 -5,0zM15,17.5a2.5,2.5 0 1 0 5,0a2.5,2.5 0 1 0 -5,0zM8,15.5l9,-11.5M16,15.5l-9,-11.5"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
