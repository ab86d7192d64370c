<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M11,6h8.5q2,0 2,2v8q0,2 -2,2h-8.5q-2,0 -2,-2v-8q0,-2 2,-2zM5,9l-3,3l3,3M13,14.5h4.5"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
    <path
        android:fillColor="#000"
        android:pathData="M11.65,10a0.85,0.85 0 1 0 1.7,0a0.85,0.85 0 1 0 -1.7,0zM14.4,10a0.85,0.85 0 1 0 1.7,0a0.85,0.85 0 1 0 -1.7,0zM17.15,10a0.85,0.85 0 1 0 1.7,0a0.85,0.85 0 1 0 -1.7,0z" />
</vector>
