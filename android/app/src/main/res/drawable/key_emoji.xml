<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M3.5,12a8.5,8.5 0 1 0 17,0a8.5,8.5 0 1 0 -17,0zM8.3,14q3.7,4 7.4,0"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
    <path
        android:fillColor="#000"
        android:pathData="M8.65,9.8a0.35,0.35 0 1 0 0.7,0a0.35,0.35 0 1 0 -0.7,0zM14.65,9.8a0.35,0.35 0 1 0 0.7,0a0.35,0.35 0 1 0 -0.7,0z"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
