<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">
    <path
        android:pathData="M6,4.5h3q1.5,0 1.5,1.5v3q0,1.5 -1.5,1.5h-3q-1.5,0 -1.5,-1.5v-3q0,-1.5 1.5,-1.5zM6,13.5h3q1.5,0 1.5,1.5v3q0,1.5 -1.5,1.5h-3q-1.5,0 -1.5,-1.5v-3q0,-1.5 1.5,-1.5zM15,4.5h3q1.5,0 1.5,1.5v3q0,1.5 -1.5,1.5h-3q-1.5,0 -1.5,-1.5v-3q0,-1.5 1.5,-1.5zM15,13.5h3q1.5,0 1.5,1.5v3q0,1.5 -1.5,1.5h-3q-1.5,0 -1.5,-1.5v-3q0,-1.5 1.5,-1.5z"
        android:strokeWidth="1.7"
        android:strokeColor="#000"
        android:strokeLineCap="round"
        android:strokeLineJoin="round" />
</vector>
