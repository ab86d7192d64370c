<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M4.5,5.5h15q2,0 2,2v9q0,2 -2,2h-15q-2,0 -2,-2v-9q0,-2 2,-2zM8.5,15h7"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
    <path
        android:fillColor="#000"
        android:pathData="M5.55,9a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0zM5.55,12a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0zM9.25,9a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0zM9.25,12a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0zM12.85,9a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0zM12.85,12a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0zM16.55,9a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0zM16.55,12a0.95,0.95 0 1 0 1.9,0a0.95,0.95 0 1 0 -1.9,0z" />
</vector>
