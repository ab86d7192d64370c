<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M4.5,6h3.5q2,0 2,2v8q0,2 -2,2h-3.5q-2,0 -2,-2v-8q0,-2 2,-2zM16,6h3.5q2,0 2,2v8q0,2 -2,2h-3.5q-2,0 -2,-2v-8q0,-2 2,-2z"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
    <path
        android:fillColor="#000"
        android:pathData="M5.30,10a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0zM5.30,14a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0zM16.80,10a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0zM16.80,14a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0z" />
</vector>
