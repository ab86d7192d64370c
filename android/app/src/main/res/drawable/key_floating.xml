<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M6,4.5h12q2,0 2,2v7q0,2 -2,2h-12q-2,0 -2,-2v-7q0,-2 2,-2zM9,12h6M9.5,19.5h5"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
    <path
        android:fillColor="#000"
        android:pathData="M7.05,8.3a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0zM11.05,8.3a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0zM15.05,8.3a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0z" />
</vector>
