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
        android:pathData="M6.45,9a0.05,0.05 0 1 0 0.1,0a0.05,0.05 0 1 0 -0.1,0zM6.45,12a0.05,0.05 0 1 0 0.1,0a0.05,0.05 0 1 0 -0.1,0zM10.15,9a0.05,0.05 0 1 0 0.1,0a0.05,0.05 0 1 0 -0.1,0zM10.15,12a0.05,0.05 0 1 0 0.1,0a0.05,0.05 0 1 0 -0.1,0zM13.75,9a0.05,0.05 0 1 0 0.1,0a0.05,0.05 0 1 0 -0.1,0zM13.75,12a0.05,0.05 0 1 0 0.1,0a0.05,0.05 0 1 0 -0.1,0zM17.45,9a0.05,0.05 0 1 0 0.1,0a0.05,0.05 0 1 0 -0.1,0zM17.45,12a0.05,0.05 0 1 0 0.1,0a0.05,0.05 0 1 0 -0.1,0z"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
