<?xml version="1.0" encoding="utf-8"?>
<!-- A "d" above a space bar. -->
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="108dp"
    android:height="108dp"
    android:viewportWidth="108"
    android:viewportHeight="108">
    <path
        android:pathData="M64,31V64M64,54a10,10 0,1 0,-20 0a10,10 0,1 0,20 0M41,75H67"
        android:strokeColor="#FFFFFF"
        android:strokeLineCap="round"
        android:strokeWidth="6" />
</vector>
