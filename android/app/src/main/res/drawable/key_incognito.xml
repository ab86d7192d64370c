<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M4.8,17a2.7,2.7 0 1 0 5.4,0a2.7,2.7 0 1 0 -5.4,0zM13.8,17a2.7,2.7 0 1 0 5.4,0a2.7,2.7 0 1 0 -5.4,0zM10.2,16.5q1.8,-1 3.6,0M3,11h18M6,11l1.8,-6.5l4.2,1l4.2,-1l1.8,6.5"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
