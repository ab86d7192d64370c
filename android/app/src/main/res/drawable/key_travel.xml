<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M4,11.5l2,-6h12l2,6v5.5H4zM4,11.5h16M6.5,17v2M17.5,17v2"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
    <path
        android:fillColor="#000"
        android:pathData="M7.4,14.3a0.1,0.1 0 1 0 0.2,0a0.1,0.1 0 1 0 -0.2,0zM16.4,14.3a0.1,0.1 0 1 0 0.2,0a0.1,0.1 0 1 0 -0.2,0z"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
