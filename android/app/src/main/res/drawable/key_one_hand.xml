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
        android:pathData="M12.48,10a0.02,0.02 0 1 0 0.04,0a0.02,0.02 0 1 0 -0.04,0zM15.23,10a0.02,0.02 0 1 0 0.04,0a0.02,0.02 0 1 0 -0.04,0zM17.98,10a0.02,0.02 0 1 0 0.04,0a0.02,0.02 0 1 0 -0.04,0z"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
