<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M8.5,5H7Q5,5 5,7v11.5q0,2 2,2h10q2,0 2,-2V7q0,-2 -2,-2h-1.5M9.7,3.2h4.6q1.2,0 1.2,1.2v1.6q0,1.2 -1.2,1.2h-4.6q-1.2,0 -1.2,-1.2v-1.6q0,-1.2 1.2,-1.2zM9,12h6M9,16h4"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
