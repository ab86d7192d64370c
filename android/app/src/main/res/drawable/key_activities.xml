<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M7.5,4.5h9v5a4.5,4.5 0 0 1 -9,0zM7.5,6.5H4q0,4.5 3.7,4.5M16.5,6.5H20q0,4.5 -3.7,4.5M12,14v5.5M8.5,19.5h7"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
