<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M10.5,8h7q2,0 2,2v8.5q0,2 -2,2h-7q-2,0 -2,-2v-8.5q0,-2 2,-2zM4.5,15.5v-9.5q0,-2 2,-2h8.5"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
