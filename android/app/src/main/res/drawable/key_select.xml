<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M4,8v-2q0,-2 2,-2h2M16,4h2q2,0 2,2v2M20,16v2q0,2 -2,2h-2M8,20h-2q-2,0 -2,-2v-2M12,8.5v7"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
