<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M8.5,5.5H19.5q1.5,0 1.5,1.5v10q0,1.5 -1.5,1.5H8.5L2.5,12zM11.5,9.2l5.6,5.6M17.1,9.2l-5.6,5.6"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
